import { readFileSync, writeFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect } from '@playwright/test'
import { test } from './support/fixtures'

const HEADER = 'ncols 40\nnrows 20\nxllcorner 499000\nyllcorner 5199000\ncellsize 100\n'

test('a layer of a GeoPackage opens as fields, and an ASCII grid as their terrain', async ({ app, operator }, info) => {
  const { page } = app
  const [farm, dem] = [info.outputPath('farm.gpkg'), info.outputPath('dem.asc')]
  writeFileSync(farm, gunzipSync(readFileSync('src/main/formats/fixtures/farm.gpkg.gz')))
  writeFileSync(dem, HEADER + '412 '.repeat(800))

  await operator.open(farm)
  await operator.dialog.getByLabel('Layer').selectOption('fields')
  await operator.button('Read it').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('farm')
  await operator.open(dem)
  await operator.dialog.getByRole('textbox').fill('EPSG:32632')
  await operator.button('Read the file').click()
  await operator.show('Site')
  await expect(page.getByRole('tabpanel')).toContainText('Pivot')
  await expect(page.getByRole('tabpanel')).toContainText('dem.asc: 412 m to 412 m')
})
