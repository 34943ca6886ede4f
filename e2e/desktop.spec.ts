import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { mountSmallDisk, NO_SMALL_DISK } from '../src/main/storage/testing/small-disk'
import { answerSaveDialog, chooseFromMenu } from './support/files'
import { test } from './support/fixtures'

/** Sends a request straight over the bridge, as a faulty page might, and gives the station's error. */
function refusalOf(page: Page, name: string, ...values: unknown[]): Promise<string | undefined> {
  return page.evaluate(
    (request) =>
      new Promise((resolve) => {
        window.oxturn.listen((text) => JSON.parse(text).i === request.i && resolve(JSON.parse(text).e))
        window.oxturn.send(JSON.stringify(request))
      }),
    { t: 'q', i: `test ${name}`, m: name, a: values },
  )
}

test('the window is sandboxed and isolated, under a content policy, behind a validated API', async ({
  app: { page, electron },
  operator,
}) => {
  await operator.awaitPlan('Sample farm')
  const preferences = await electron?.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((contents) => contents.getLastWebPreferences()),
  )
  expect(preferences).toMatchObject([{ sandbox: true, contextIsolation: true, nodeIntegration: false }])
  expect(await page.evaluate(() => ['require', 'process', 'Buffer'].filter((name) => name in window))).toEqual([])

  expect(await refusalOf(page, 'toString')).toBe('There is no request named toString.')
  expect(await refusalOf(page, 'command', '1:1', { kind: 'loop' })).toMatch(/^command: 1\.kind: /)
  expect(await refusalOf(page, 'getFleet')).toBeUndefined()

  expect(await page.evaluate(() => window.open(location.href))).toBeNull()
  expect(await page.consoleMessages()).toEqual([])
  const broken = await page.evaluate(async () => {
    const directives: string[] = []
    document.addEventListener('securitypolicyviolation', (event) => directives.push(event.effectiveDirective))
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }))
    setTimeout('document.title = "ran"')
    await fetch('data:,elsewhere').catch(() => undefined)
    while (directives.length < 3) await new Promise(requestAnimationFrame)
    return directives.sort()
  })
  expect(broken).toEqual(['connect-src', 'script-src', 'script-src-elem'])
  expect(await page.title()).not.toBe('ran')
  await page.clearConsoleMessages()
})

test('while a vehicle is armed the computer stays awake, and quitting asks first', async ({ app, operator }) => {
  const { page, electron } = app
  if (!electron) throw new Error('This test is for the desktop.')
  // No test can press a native dialog's buttons, so this one stands in for it.
  const host = await electron.evaluateHandle(({ dialog, powerSaveBlocker }) => {
    const state = { choice: 'Stay', asked: [] as string[], isAwake: () => false }
    dialog.showMessageBox = async (_window, { message, buttons }) => {
      state.asked.push(message)
      return { response: buttons.indexOf(state.choice) }
    }
    const { start } = powerSaveBlocker
    powerSaveBlocker.start = (kind) => {
      const id = start.call(powerSaveBlocker, kind)
      state.isAwake = () => powerSaveBlocker.isStarted(id)
      return id
    }
    return state
  })
  const isAwake = () => host.evaluate((state) => state.isAwake())
  const quit = () => electron.evaluate(({ app }) => void setImmediate(() => app.quit()))

  await operator.startSimulator()
  expect(await isAwake()).toBe(false)
  await operator.order('UGV 2', 'Arm', 'Armed.')
  expect(await isAwake()).toBe(true)

  await quit()
  await expect.poll(() => host.evaluate(({ asked }) => asked)).toEqual(['A vehicle is armed. Quit anyway?'])
  await operator.order('UGV 2', 'Disarm', 'Disarmed.')
  expect(await isAwake()).toBe(false)

  await operator.order('UGV 2', 'Arm', 'Armed.')
  await host.evaluate((state) => (state.choice = 'Quit'))
  await Promise.all([electron.waitForEvent('close', { timeout: 0 }), quit()])
  expect(page.isClosed()).toBe(true)
})

test('an export to a nearly full disk says so, and leaves the earlier file', async ({ app, operator }) => {
  const disk = await mountSmallDisk()
  test.skip(!disk, NO_SMALL_DISK)
  try {
    const path = join(disk.folder, 'missions.zip')
    writeFileSync(path, 'earlier')
    disk.fill(4)
    await operator.awaitPlan('Sample farm')
    await answerSaveDialog(app.electron, path)
    await chooseFromMenu(app, 'Missions')
    await expect(app.page.getByRole('alert')).toContainText('missions.zip was not saved: the disk is full.')
    expect([readdirSync(disk.folder), readFileSync(path, 'utf8')]).toEqual([['missions.zip'], 'earlier'])
  } finally {
    await disk.remove()
  }
})

test('a station that hangs makes its data look stale, and one that is killed leaves its recording', async ({
  app: { page, electron },
  operator,
}, testInfo) => {
  if (!electron) throw new Error('This test is for the desktop.')
  await operator.startSimulator()
  await expect(operator.alerts).not.toContainText('The station is not answering.')
  // The test cannot reach the page while main is held up, so the page notes what it showed.
  const shown = await operator.alerts.evaluateHandle((list) => {
    const texts: string[] = []
    new MutationObserver(() => texts.push(list.textContent ?? '')).observe(list, { childList: true })
    return texts
  })
  await electron.evaluate(() => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6000))
  expect((await shown.jsonValue()).join()).toContain('The station is not answering.')
  await expect(operator.chip('UAV 1')).toContainText('Disarmed')

  const pid = await electron.evaluate(() => process.pid)
  await Promise.all([page.waitForEvent('close'), process.kill(pid, 'SIGKILL')])
  const flights = testInfo.outputPath('home', 'flights')
  const senders = readdirSync(flights).map((name) => systemIdsIn(readFileSync(join(flights, name))))
  expect(senders.sort()).toEqual([
    [1, 255],
    [2, 255],
  ])
})

/** Each record of a .tlog is 8 bytes of time and a frame, which here is unsigned MAVLink 2. */
function systemIdsIn(tlog: Buffer): number[] {
  const ids = new Set<number>()
  for (let frame = 8; frame < tlog.length; frame += 12 + tlog[frame + 1] + 8) {
    expect(tlog[frame]).toBe(0xfd)
    ids.add(tlog[frame + 5])
  }
  return [...ids].sort((a, b) => a - b)
}
