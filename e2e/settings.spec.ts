import { expect } from '@playwright/test'
import { savedBy } from './support/files'
import { test } from './support/fixtures'

test('a refused value stays, blocks export and flight, and is planned once it fits', async ({
  app,
  operator,
}, info) => {
  const { page, electron } = app
  const status = page.getByRole('region', { name: 'Plan status' })
  const [hover, climb, battery] = ['Hover power', 'Climb power', 'Battery'].map((name) =>
    page.getByRole('textbox', { name, exact: true }),
  )
  await operator.awaitPlan('Sample farm')
  const verified = await status.textContent()
  await operator.show('Settings')
  await page.getByText('Multirotor flight', { exact: true }).first().click()

  await test.step('a shortcut takes what is still being typed, and exports nothing', async () => {
    await hover.fill('800')
    await page.keyboard.press('Control+e')
    await expect(page.getByText('Nothing was exported. Correct “Hover power” under Settings first')).toBeVisible()
    await expect(hover).toHaveAccessibleDescription('The climb power is below the hover power')
    await expect(status).toContainText('“Hover power” was refused')
    await expect(status).not.toContainText('Verified')
    for (const name of ['Export missions', 'Fly this plan', 'Replan'])
      await expect(operator.button(name)).toBeDisabled()
  })

  await test.step('it outlasts a reload, and the Fly view and the menus lead back to it', async () => {
    await page.reload()
    await operator.show('Fly')
    await expect(operator.button('Start the simulator')).toBeDisabled()
    await operator.button('Fix it', page.getByRole('complementary')).click()
    await expect(hover).toBeFocused()
    await expect(hover).toHaveValue('800')

    await operator.show('Site')
    await operator.button('File').click()
    const menu = page.getByRole('navigation', { name: 'File' })
    await expect(menu.getByRole('button', { name: 'Briefing' })).toBeDisabled()
    await operator.button('Fix it', menu).click()
    await expect(hover).toBeFocused()

    if (!electron) return
    await operator.show('Summary')
    await electron.evaluate(({ Menu }) => {
      const within = (menu, start) => menu.items.find(({ label }) => label.startsWith(start))
      within(within(within(Menu.getApplicationMenu(), '&File').submenu, 'Export').submenu, 'GIS').click()
    })
    await expect(hover).toBeFocused()
  })

  await test.step('Escape brings back the plan, and Undo the refused value', async () => {
    await hover.press('Escape')
    await expect(status).toHaveText(verified)
    await expect(hover).toHaveValue('530')
    await page.keyboard.press('Control+z')
    await expect(hover).toHaveValue('800')
  })

  await test.step('a refused number follows the units, and a refused place blocks too', async () => {
    const ceiling = page.getByLabel('Ceiling above ground')
    await ceiling.fill('30480')
    await ceiling.press('Enter')
    await page.getByLabel('Units').selectOption('imperial')
    await expect(ceiling).toHaveValue('100000')
    await page.getByLabel('Units').selectOption('metric')
    await ceiling.press('Escape')
    await operator.show('Site')
    const start = page.getByRole('textbox', { name: 'Start' })
    await start.fill('the barn')
    await operator.show('Summary')
    await expect(status).toContainText('“Hover power” and 1 more were refused')
    await operator.show('Site')
    await expect(start).toHaveValue('the barn')
    await start.press('Escape')
  })

  await test.step('raising the climb power applies both, and a battery in mAh is questioned', async () => {
    await operator.show('Settings')
    await climb.fill('900')
    await climb.press('Enter')
    await battery.fill('16000')
    await battery.press('Enter')
    await expect(battery).toHaveAccessibleDescription('Is it in mAh? 16,000 mAh at 22.2 V is 355 Wh.')
    await operator.awaitPlan('Sample farm')
    await operator.show('Summary')
    await expect(page.getByRole('tabpanel')).toContainText('A battery of 16,000 Wh')
    const saved = await savedBy(app, info.outputPath('farm.oxturn'), () => operator.button('Save').click())
    const { project, plan } = JSON.parse(String(saved))
    expect(project.settings.uav).toMatchObject({ hoverPowerW: 800, climbPowerW: 900, batteryWh: 16_000 })
    expect(plan.sorties).toHaveLength(1)
  })

  await test.step('a preset replaces a refused value, and keeps the count', async () => {
    await operator.show('Settings')
    await page.getByLabel('How many').fill('2')
    await page.getByLabel('Average speed').fill('fast')
    await page.keyboard.press('Enter')
    await page.getByLabel('Kind').selectOption('truck')
    await expect(page.getByLabel('Average speed')).toHaveValue('7')
    await expect(page.getByLabel('How many')).toHaveValue('2')
    await expect(status).not.toContainText('refused')
  })
})

test('a refused point blocks while it is shown, and a click on Export says why it did nothing', async ({
  app,
  operator,
}, info) => {
  const { page } = app
  const status = page.getByRole('region', { name: 'Plan status' })
  const point = page.getByRole('textbox', { name: /^Point \d/ })
  await operator.awaitPlan('Sample farm')
  await operator.show('Site')
  await page.getByTitle('Edit on the map').first().click()
  await operator.button('Next point (.)').click()

  for (const drop of [
    () => point.press('Escape'),
    () => operator.button('Next point (.)').click(),
    () => operator.button('Done (Escape)').click(),
  ]) {
    await point.fill('46.999, 9.0.1')
    await point.press('Enter')
    await expect(status).toContainText(/“Point \d of \d+” was refused/)
    for (const name of ['Export missions', 'Fly this plan']) await expect(operator.button(name)).toBeDisabled()
    await page.keyboard.press('Control+e')
    await expect(page.getByText(/Nothing was exported. Correct “Point \d of \d+” on the map/).last()).toBeVisible()
    await expect(point).toBeFocused()
    await drop()
    await expect(status).toContainText('Verified')
  }
  const missions = await savedBy(app, info.outputPath('missions.zip'), () => operator.button('Export missions').click())
  expect(String(missions)).toContain('.waypoints')

  await operator.show('Settings')
  await page.getByRole('textbox', { name: /^Altitude/ }).fill('90')
  await operator.button('Export missions').click()
  await expect(page.getByText('Nothing was exported. The project has changed')).toBeVisible()
})
