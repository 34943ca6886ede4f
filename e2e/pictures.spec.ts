// Takes the pictures in docs/images: OXTURN_PICTURES=1 npm run test:e2e -- pictures
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './support/fixtures'
import { ROOT } from './support/hosts'

test('the pictures of the Plan and Fly views', async ({ app: { page }, operator }) => {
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
})
