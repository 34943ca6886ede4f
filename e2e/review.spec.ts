import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { savedBy } from './support/files'
import { test } from './support/fixtures'
import { scan } from './support/scan'
import { saveSmallProject } from './support/small-project'

test('a flight is recorded, replayed against its plan, measured, and its gaps planned', async ({
  app,
  operator,
}, testInfo) => {
  const { page } = app
  await operator.show('Review')
  await expect(page.getByText('Nothing yet.')).toBeVisible()
  await operator.show('Plan')
  await operator.open(saveSmallProject(testInfo.outputPath('small.oxturn')))
  await operator.awaitPlan('Small')
  await operator.startSimulator()
  await operator.button('Conduct the whole survey').click()
  await operator.beginSurvey()
  await operator.decide('Take off')
  await operator.button('50×').click()
  await expect(operator.conductor).toContainText('Sortie 2 is ready')
  await operator.button('Stop the simulator').click()

  await operator.show('Review')
  await page
    .getByRole('list', { name: 'Recorded flights' })
    .getByRole('button', { name: /^Small.*2 links/ })
    .click()
  const sorties = page.getByRole('list', { name: 'Flown sorties' })
  await expect(sorties).toContainText(/Sortie 1.*Energy.*Wh.*Landed 0(\.\d)? m from the UGV/)
  await expect(page.locator('dl', { hasText: 'Strips covered' })).toContainText('50%')

  await operator.show('Events')
  await page.getByRole('button', { name: 'Mode AUTO' }).click()
  await page.getByRole('slider', { name: 'Time in the log' }).press('Shift+ArrowRight')
  await expect.poll(() => operator.reading('Height')).toBe(30)
  await operator.button('Play').click()
  await operator.watchMove('UAV 1')
  await operator.button('Pause the replay').click()
  await operator.show('Sorties')
  await scan(page, 'Review, sorties')

  await operator.show('Charts')
  await operator.button('Battery').click()
  await page.getByRole('searchbox').fill('sys_status volt')
  await page.getByRole('checkbox').check()
  await expect(page.getByRole('figure').last()).toContainText(/SYS_STATUS.voltage_battery\s*2\d,\d{3} mV/)
  const report = await savedBy(app, testInfo.outputPath('report.html'), () => operator.button('Report').click())
  expect(report.toString()).toContain('1: sortie 1')

  await operator.show('Calibration')
  await expect(page.getByRole('row', { name: 'Cruise power' })).toContainText(/550\s*5[45]\d/)
  await scan(page, 'Review, calibration')
  await operator.show('Sorties')
  await page.getByRole('button', { name: /^Plan a flight over 3 gaps/ }).click()
  await operator.awaitPlan('Small, gaps')

  const damaged = testInfo.outputPath('cut.tlog')
  const name = readdirSync(testInfo.outputPath('home', 'flights')).find((each) => each.endsWith('link1.tlog'))
  const recording = testInfo.outputPath('home', 'flights', name ?? '')
  writeFileSync(damaged, readFileSync(recording).fill(0, 20_000, 21_000))
  await operator.open(damaged)
  await expect(page.getByText(/^Skipped 1\d{3} unreadable bytes/)).toBeVisible()
})
