import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { decode } from 'fast-png'
import { plainTile, startTileServer } from '../src/main/maps/testing/tile-server'
import { chooseFromMenu } from './support/files'
import { test } from './support/fixtures'
import { ROOT } from './support/hosts'

/** Red, green, blue and clear quarters, over the hills of the third sample. */
const PICTURE = join(ROOT, 'src', 'main', 'maps', 'fixtures', 'alpha.tif')

const [RED, GREEN, BLUE] = [0, 1, 2]

/** The share of the map in which these channels outshine the others. */
async function shareOf(page: Page, bright: number[]): Promise<number> {
  const clip = await page.getByRole('application', { name: 'Map' }).boundingBox()
  const { data, channels, width, height } = decode(await page.screenshot({ clip }))
  let count = 0
  for (let at = 0; at < data.length; at += channels) {
    const dim = Math.max(
      ...[RED, GREEN, BLUE].filter((channel) => !bright.includes(channel)).map((channel) => data[at + channel]),
    )
    if (bright.every((channel) => data[at + channel] > dim + 80)) count++
  }
  return count / (width * height)
}

test('imagery and a chosen tile server are draped over the terrain, and credited', async ({ app, operator }) => {
  const { page } = app
  const server = await startTileServer(plainTile([220, 0, 220]))
  try {
    const credits = page.getByRole('note', { name: 'Map credits' })
    await chooseFromMenu(app, 'Hill roads')
    await expect(credits).toHaveText('Contours every 10 m')
    await operator.open(PICTURE)
    await expect.poll(() => shareOf(page, [GREEN])).toBeGreaterThan(0.05)

    await operator.button('Maps and imagery').click()
    await expect(operator.dialog).toContainText('GeoTIFF, zoom')
    await operator.dialog.getByLabel('Source').selectOption('Another tile server')
    await operator.dialog.getByLabel('Address').fill(server.url)
    await operator.dialog.getByLabel('Credit').fill('<b>Our</b> tiles')
    expect(server.requests).toHaveLength(0)
    await operator.button('Done').click()
    await expect(credits).toContainText('<b>Our</b> tiles')
    await expect.poll(() => shareOf(page, [RED, BLUE])).toBeGreaterThan(0.05)
  } finally {
    server.close()
  }
})
