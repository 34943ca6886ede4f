import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type ElectronApplication } from '@playwright/test'
import { startService } from './support/cli'
import { test } from './support/fixtures'
import { launchElectron } from './support/hosts'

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
