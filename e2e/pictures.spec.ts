// Takes the pictures in docs/images: OXTURN_PICTURES=1 npm run test:e2e -- pictures
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './support/fixtures'
import { ROOT } from './support/hosts'

test('the pictures of the Plan, Fly and Review views', async ({ app: { page }, operator }) => {
  async function take(name: string) {
    await page.mouse.move(0, 0)
    // The globe draws a frame or two behind the page.
    await page.waitForTimeout(2000)
    await page.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`) })
  }
  const surveyed = async () =>
    Number(await page.getByRole('progressbar', { name: 'Surveyed' }).getAttribute('aria-valuenow'))

  await page.setViewportSize({ width: 1366, height: 768 })
  await operator.awaitPlan('Sample farm')
  await take('plan')

  await operator.startSimulator()
  await operator.button('Conduct the whole survey').click()
  await operator.beginSurvey()
  await operator.decide('Take off')
  await operator.button('20×').click()
  await expect.poll(surveyed, { intervals: [200] }).toBeGreaterThan(9)
  await operator.button('1×').click()
  await take('fly')

  await operator.button('50×').click()
  await expect(operator.conductor).toContainText('Sortie 2 is ready')
  await operator.button('Stop the simulator').click()
  await operator.show('Review')
  await page.getByRole('button', { name: /^Sample farm.*2 links/ }).click()
  await expect(page.getByRole('list', { name: 'Flown sorties' })).toContainText('Sortie 1')
  await page.getByRole('slider', { name: 'Time in the log' }).click()
  await take('review')
})
