import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './support/fixtures'

test('a flight outlives a reload, and obeys each command once it is confirmed', async ({ app: { page }, operator }) => {
  const isIn = (mode: string) => expect(operator.chip('UAV 1')).toContainText(mode)
  await operator.startSimulator()
  await operator.launch()
  await operator.button('20×').click()
  await expect(page.getByRole('progressbar', { name: 'Surveyed' })).not.toHaveAttribute('aria-valuenow', '0')
  await operator.button('1×').click()

  await page.reload()
  await expect(operator.steps).toContainText('Flying sortie 1')
  expect(await operator.reading('Height')).toBeGreaterThan(70)

  await operator.command('UAV 1', 'Land')
  await expect(operator.button('Cancel', operator.dialog)).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(operator.dialog).toBeHidden()
  await expect(operator.answer).toBeHidden()

  await operator.order('UAV 1', 'Pause', 'Paused.')
  await isIn('BRAKE')

  await operator.button('Follow').click()
  await expect(operator.button('Follow')).toHaveAttribute('aria-pressed', 'true')
  await page.getByRole('application', { name: 'Map' }).press('ArrowLeft')
  await expect(operator.button('Follow')).toHaveAttribute('aria-pressed', 'false')

  await operator.command('UAV 1', 'Go to')
  await page.getByRole('application', { name: 'Map' }).click()
  await operator.dialog.getByLabel('Height').fill('120')
  await operator.confirm()
  await expect(operator.answer).toContainText('Going there.')
  await isIn('GUIDED')
  await expect.poll(() => operator.reading('Height')).toBeGreaterThan(82)

  await operator.order('UAV 1', 'Resume', 'The mission has resumed.')
  await isIn('AUTO')
  await operator.order('UAV 1', 'Return', 'Returning.')
  await isIn('RTL')
  await operator.order('UAV 1', 'Land', 'Landing.')
  await operator.button('50×').click()
  await isIn('Disarmed')
})

test('a refusal comes with its reason, a parameter cures it, and silence looks stale', async ({
  app: { page },
  operator,
  simulate,
}, testInfo) => {
  const simulator = await simulate('--no-rc')
  await operator.show('Fly')
  await operator.connect(simulator.printed.uav.link)
  await operator.order('UAV 1', 'Arm', 'RC not found')
  await operator.show('Messages')
  await expect(page.getByRole('list', { name: 'Messages' })).toContainText('RC not found')

  await operator.show('Parameters')
  await operator.button('Read the parameters of UAV 1').click()
  await page.getByRole('searchbox').fill('enable thr')
  const rows = page.getByRole('table', { name: 'Parameters' }).getByRole('row')
  await expect(rows).toHaveText([/FS_THR_ENABLE\s*1/])
  await rows.getByRole('button').click()
  await operator.dialog.getByLabel('New value').fill('0')
  await operator.button('Change', operator.dialog).click()
  await expect(operator.answer).toContainText('FS_THR_ENABLE is now 0.')
  await operator.order('UAV 1', 'Arm', 'Armed.')

  await simulator.stop()
  await expect(operator.chip('UAV 1')).toContainText('No link')
  await expect(operator.instruments).toContainText('Nothing heard for')
  await expect(operator.alerts.getByRole('listitem').first()).toContainText('UAV 1: link lost.')

  const flights = testInfo.outputPath('home', 'flights')
  const files = readdirSync(flights).sort()
  expect(files).toEqual([expect.stringMatching(/\.tlog$/), expect.stringMatching(/-plan\.oxturn$/)])
  expect(statSync(join(flights, files[0])).size).toBeGreaterThan(1000)
})
