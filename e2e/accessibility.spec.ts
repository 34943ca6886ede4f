import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { chooseFromMenu } from './support/files'
import { test } from './support/fixtures'

async function scan(page: Page, screen: string) {
  for (const theme of ['dark', 'light']) {
    // Set on the page itself: a dialog blocks the button, and the globe need not be drawn again.
    await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme)
    // Legacy mode needs no second window, which Electron cannot open.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
    // The themes differ in colour alone, so the other rules are run once.
    const { violations } = await (
      theme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe
    ).analyze()
    const found = violations.flatMap(({ id, impact, nodes }) =>
      nodes.map((node) => `${impact} ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    )
    expect.soft(found, `${screen}, ${theme}`).toEqual([])
  }
}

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
  await page.getByLabel('Reserve').fill('x')
  await operator.button('Go to coordinates (G)').click()
  await expect(page.getByText('This cannot be flown')).toBeVisible()
  await scan(page, 'Settings, errors')
  await page.getByRole('button', { name: /^Undo/ }).click()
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
