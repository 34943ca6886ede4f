import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { chooseFromMenu, savedBy } from './support/files'
import { test } from './support/fixtures'
import { launchElectron } from './support/hosts'
import { Operator } from './support/operator'

const INSTANCE = {
  ...{ range: 1000, levels: 10, fixedWingRatio: 1, turnRadius: 3, ugvSpeed: 1 },
  ...{ takeoffTime: 9, landingTime: 9, rechargeTimePerLevel: 1 },
  cells: [0, 50].map((x) => ({ a: [x, 0], b: [x, 300] })),
}

async function rename(operator: Operator, name: string) {
  await operator.show('Site')
  await operator.page.getByLabel('Project name').fill(name)
  await operator.page.keyboard.press('Enter')
  await operator.awaitPlan(name)
  await expect(operator.page.getByText('Unsaved changes')).toBeVisible()
}

test('a sample is exported, changed, saved and replaced, and no bad file harms it', async ({ app, operator }, info) => {
  const { page } = app
  await chooseFromMenu(app, 'Four fields')
  await operator.awaitPlan('Four fields')
  const briefing = await savedBy(app, info.outputPath('briefing.html'), () => chooseFromMenu(app, 'Briefing'))
  expect(String(briefing)).toContain('Landing of sortie 2')

  const newer = info.outputPath('newer.oxturn')
  writeFileSync(newer, JSON.stringify({ format: 'oxturn', version: 99 }))
  await operator.open(newer)
  await expect(page.getByRole('alert')).toContainText('newer.oxturn was saved by a newer Oxturn')

  await rename(operator, 'Prairie')
  await operator.open({ name: 'cells.json', mimeType: 'text/plain', buffer: Buffer.from(JSON.stringify(INSTANCE)) })
  const path = info.outputPath('prairie.oxturn')
  const saved = await savedBy(app, path, () => operator.button('Save and open').click())
  expect(JSON.parse(String(saved))).toMatchObject({ project: { name: 'Prairie' }, plan: { track: 'roads' } })
  await operator.dialog.getByLabel('Origin').fill('48.1, 11.2')
  await operator.button('Place it').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('cells')

  await operator.open(path)
  await operator.awaitPlan('Prairie')
})

test('the desktop saves from its own menu, and gets unsaved work back after a crash', async ({ host }, info) => {
  test.skip(host !== 'electron', 'This test is for the desktop.')
  const [home, path] = [info.outputPath('home'), info.outputPath('farm.oxturn')]
  let app = await launchElectron(home)
  const menu = (...labels: string[]) =>
    app.electron.evaluate(({ Menu }, labels) => {
      let item = { submenu: Menu.getApplicationMenu() }
      for (const label of labels) item = item.submenu.items.find((each) => each.label.startsWith(label))
      item.click()
    }, labels)
  try {
    let operator = new Operator(app.page)
    await operator.awaitPlan('Sample farm')
    await savedBy(app, path, () => menu('&File', 'Save as'))
    await rename(operator, 'Home farm')
    const autosaves = () =>
      readdirSync(join(home, 'autosave'))
        .filter((name) => name.endsWith('.oxturn'))
        .map((name) => JSON.parse(readFileSync(join(home, 'autosave', name), 'utf8')))
    await expect.poll(autosaves).toMatchObject([{ project: { name: 'Home farm' } }])
    const pid = await app.electron.evaluate(() => process.pid)
    await Promise.all([app.electron.waitForEvent('close'), process.kill(pid, 'SIGKILL')])

    app = await launchElectron(home)
    operator = new Operator(app.page)
    await operator.awaitPlan('Home farm')
    await app.page.keyboard.press('Control+s')
    await expect(app.page.getByText('Saved in farm.oxturn')).toBeVisible()
    expect(JSON.parse(readFileSync(path, 'utf8')).project.name).toBe('Home farm')

    const chooser = app.page.waitForEvent('filechooser', { timeout: 0 })
    for (const reopen of [
      () => menu('&File', 'Open recent', 'farm.oxturn'),
      () => menu('&File', 'Open…').then(async () => (await chooser).setFiles(path)),
    ]) {
      await menu('&File', 'New project')
      await expect(app.page).toHaveTitle('Untitled – Oxturn')
      await reopen()
      await expect(app.page).toHaveTitle('Home farm – Oxturn')
    }
    await expect(app.page.getByText('Saved in farm.oxturn')).toBeVisible()
  } finally {
    await app.close()
  }
})
