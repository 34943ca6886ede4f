import { expect, type Page } from '@playwright/test'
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
