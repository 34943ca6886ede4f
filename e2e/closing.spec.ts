import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type ElectronApplication } from '@playwright/test'
import { startService } from './support/cli'
import { test } from './support/fixtures'
import { launchElectron } from './support/hosts'
import { Operator } from './support/operator'

/** A running station has a copy here. Only closing it removes that, and only when nothing is unsaved. */
function autosavesIn(home: string): string[] {
  const folder = join(home, 'autosave')
  return existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.oxturn')) : []
}

const signal = (name: string) => async (electron: ElectronApplication) => {
  const pid = await electron.evaluate(() => process.pid)
  process.kill(pid, name)
  process.kill(pid, name)
}

const WAYS: Record<string, (electron: ElectronApplication) => Promise<unknown>> = {
  'the menu': (electron) =>
    electron.evaluate(({ Menu }) => {
      const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items)
      setImmediate(() => items.find(({ role }) => role === 'quit').click())
    }),
  'closing the window': (electron) =>
    electron.evaluate(({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close())),
  'SIGTERM, twice': signal('SIGTERM'),
  'SIGHUP, twice': signal('SIGHUP'),
  'the end of a Windows session': (electron) =>
    electron.evaluate(
      ({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].emit('session-end')),
    ),
  'a shutdown': (electron) =>
    electron.evaluate(({ powerMonitor }) => void setImmediate(() => powerMonitor.emit('shutdown'))),
}

for (const [way, quit] of Object.entries(WAYS)) {
  test(`the desktop closes the station on ${way}`, async ({ host }, info) => {
    test.skip(host !== 'electron', 'This test is for the desktop.')
    test.skip(way.startsWith('SIG') && process.platform === 'win32', 'Windows cannot send signals.')
    const home = info.outputPath('home')
    const { electron } = await launchElectron(home)
    await expect.poll(() => autosavesIn(home)).toHaveLength(1)
    await Promise.all([electron.waitForEvent('close', { timeout: 0 }), quit(electron)])
    expect(autosavesIn(home)).toEqual([])
  })
}

/** A desktop whose autosave cannot be written, with an altitude of 90 typed and not yet entered. */
async function launchWithoutAutosave(home: string) {
  mkdirSync(home, { recursive: true })
  writeFileSync(join(home, 'autosave'), '')
  const { electron, page } = await launchElectron(home)
  const operator = new Operator(page)
  await operator.awaitPlan('Sample farm')
  await operator.show('Settings')
  await page.getByRole('textbox', { name: /^Altitude/ }).fill('90')
  return { electron, page }
}

test('a quit that would lose work asks first, and Cancel stays', async ({ host }, info) => {
  test.skip(host !== 'electron', 'This test is for the desktop.')
  const { electron, page } = await launchWithoutAutosave(info.outputPath('home'))
  const path = info.outputPath('rescued.oxturn')
  // No test can press a native dialog's buttons, so these stand in for them.
  const asked = await electron.evaluateHandle(
    ({ dialog }, paths) => {
      const choices = ['Save elsewhere…', 'Save elsewhere…', 'Cancel', 'Save elsewhere…']
      const details = []
      dialog.showMessageBox = async (_window, { detail, buttons }) => {
        details.push(detail)
        return { response: buttons.indexOf(choices.shift()) }
      }
      dialog.showSaveDialog = async () => ({ canceled: !paths[0], filePath: paths.shift() })
      return details
    },
    ['', info.outputPath('unplugged', 'farm.oxturn'), path],
  )

  await WAYS['the menu'](electron)
  await expect
    .poll(() => asked.jsonValue())
    .toEqual([
      'Autosave has failed: a file cannot be used as a folder.',
      'Autosave has failed: a file cannot be used as a folder.',
      expect.stringContaining('farm.oxturn was not saved: there is no such folder.'),
    ])
  await expect(page).toHaveTitle('• Sample farm – Oxturn')

  await Promise.all([electron.waitForEvent('close', { timeout: 0 }), WAYS['the menu'](electron)])
  expect(JSON.parse(readFileSync(path, 'utf8')).project.settings.survey.height).toEqual({ by: 'altitude', metres: 90 })
})

for (const way of ['Quit without saving', 'a shutdown']) {
  test(`${way} ends a quit that would lose work`, async ({ host }, info) => {
    test.skip(host !== 'electron', 'This test is for the desktop.')
    const { electron, page } = await launchWithoutAutosave(info.outputPath('home'))
    const question = await electron.evaluateHandle(({ dialog }) => {
      const state = { choose: undefined }
      dialog.showMessageBox = (_window, { buttons }) =>
        new Promise((resolve) => (state.choose = (choice) => resolve({ response: buttons.indexOf(choice) })))
      return state
    })
    await WAYS['closing the window'](electron)
    await expect.poll(() => question.evaluate(({ choose }) => !!choose)).toBe(true)
    const answer = () => question.evaluate(({ choose }, choice) => void setImmediate(choose, choice), way)
    await Promise.all([electron.waitForEvent('close', { timeout: 0 }), (WAYS[way] ?? answer)(electron)])
    expect(page.isClosed()).toBe(true)
  })
}

test('serve closes the station on every signal to stop', async ({ host }, info) => {
  test.skip(process.platform === 'win32', 'Windows cannot send signals.')
  await Promise.all(
    (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).map(async (name) => {
      const home = info.outputPath(host, name)
      const server = await startService(['serve'], home)
      await expect.poll(() => autosavesIn(home)).toHaveLength(1)
      await server.stop(name)
      expect(autosavesIn(home), name).toEqual([])
    }),
  )
})
