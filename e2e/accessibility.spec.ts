import { expect } from '@playwright/test'
import { chooseFromMenu } from './support/files'
import { test } from './support/fixtures'
import { scan } from './support/scan'

test('an accessibility scan finds nothing in Plan or Fly, in either theme', async ({ app, operator }) => {
  const { page } = app
  await operator.awaitPlan('Sample farm')
  await page.getByRole('button', { name: /^Sortie 2:/ }).click()
  await operator.button('Road').click()
  await scan(page, 'Summary, drawing')
  await operator.show('Site')
  await page.getByRole('button', { name: /^Pond Field/ }).click()
  await operator.button('Next point (.)').click()
  await operator.button('File').click()
  await scan(page, 'Site, a shape, the File menu')
  await page.keyboard.press('Escape')

  await operator.show('Settings')
  await page.getByLabel('Battery', { exact: true }).fill('1')
  await page.getByLabel('Reserve').focus()
  await expect(page.getByText('This cannot be flown')).toBeVisible()
  await page.getByLabel('Reserve').fill('x')
  await operator.button('Go to coordinates (G)').click()
  await expect(page.getByRole('region', { name: 'Plan status' })).toContainText('“Reserve” was refused')
  await scan(page, 'Settings, errors')
  await page.getByRole('button', { name: /^Undo/ }).click({ clickCount: 2 })
  await operator.awaitPlan('Sample farm')
  await operator.show('What if')
  await page
    .getByRole('button', { name: /^Apply/ })
    .first()
    .waitFor()
  await scan(page, 'What if')

  await operator.show('Fly')
  await scan(page, 'Fly, no vehicles')
  await operator.show('Plan')
  await operator.startSimulator()
  await scan(page, 'Fly, survey')
  for (const tab of ['Messages', 'Parameters', 'Links']) {
    await operator.show(tab)
    await scan(page, `Fly, ${tab}`)
  }
  await operator.upload(/sortie 1/)
  await operator.steps.getByRole('button', { name: /^Start sortie 1/ }).click()
  await scan(page, 'Fly, a question')
  await operator.button('Cancel', operator.dialog).click()

  await operator.show('Plan')
  await chooseFromMenu(app, 'New project')
  await page.getByText('What would you like to survey?').waitFor()
  await scan(page, 'An empty project')
})
