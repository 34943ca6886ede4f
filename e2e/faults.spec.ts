import { readFileSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { fixAt, logOf } from '../src/main/logs/testing/writers'
import { test } from './support/fixtures'
import { endlessProject } from './support/operator'
import { saveSmallProject } from './support/small-project'

const MARKUP = '<img src=x onerror=alert(1)>'

test('a killed solver and a lost map each say so, and the link and the project stay', async ({
  app,
  operator,
  simulate,
}) => {
  const { page, electron } = app
  if (!electron) return test.skip(true, 'This test is for the desktop.')
  await operator.show('Fly')
  await operator.connect((await simulate()).printed.uav.link)
  await expect(operator.chip('UAV 1')).toContainText('Disarmed')
  await operator.show('Plan')

  await page
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext())
  await expect(page.getByText('The graphics driver was reset.')).toBeVisible()

  await operator.open(endlessProject())
  await expect(page.getByText('Total time, best so far')).toBeVisible()
  process.kill(
    await electron.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Oxturn solver').pid),
    'SIGKILL',
  )
  await expect(page.getByText('The solver stopped unexpectedly.')).toBeVisible()

  await operator.button('Try again', page.getByRole('main')).click()
  await expect(page.getByRole('application', { name: 'Map' })).toBeVisible()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Endless')
  await expect(operator.chip('UAV 1')).toContainText('Disarmed')
})

test("names and a vehicle's words stay text, and the system can hand the app a file", async ({
  app,
  operator,
}, testInfo) => {
  const { page, electron } = app
  const path = saveSmallProject(testInfo.outputPath('small.oxturn'))
  const saved = JSON.parse(readFileSync(path, 'utf8'))
  saved.project.name = saved.project.site.fields[0].name = MARKUP
  writeFileSync(path, JSON.stringify(saved))
  await operator.awaitPlan('Sample farm')
  if (electron) await electron.evaluate(({ app }, file) => app.emit('open-file', { preventDefault() {} }, file), path)
  else await operator.open(path)
  await operator.awaitPlan(MARKUP)
  await operator.show('Site')
  await expect(page.getByRole('tabpanel')).toContainText(MARKUP)

  const buffer = Buffer.concat([
    logOf('dataflash-text', [0, 1, 2].map(fixAt)),
    Buffer.from(`MSG, 40400000, ${MARKUP}\n`),
  ])
  await operator.open({ name: '&lt;b&gt;.log', mimeType: 'text/plain', buffer })
  await operator.show('Events')
  await expect(page.getByRole('list', { name: 'Events' })).toContainText(MARKUP)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('&lt;b&gt;.log')
  await expect(page.locator('img[src=x]')).toHaveCount(0)
})
