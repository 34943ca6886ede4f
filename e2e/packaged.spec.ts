// OXTURN_PACKAGED=dist/linux-unpacked/oxturn npm run test:e2e -- packaged
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { chromium, expect } from '@playwright/test'
import { fixAt, logOf } from '../src/main/logs/testing/writers'
import { test } from './support/fixtures'
import { electronSwitches, ROOT } from './support/hosts'
import { Operator } from './support/operator'

const executable = process.env.OXTURN_PACKAGED

test('a packaged app plans, draws, reads a log and a map, and talks over a serial port', async ({
  simulate,
}, testInfo) => {
  if (!executable) return test.skip(true, 'OXTURN_PACKAGED is not set')
  const [home, device] = [testInfo.outputPath('home'), join('/tmp', `oxturn-radio-${process.pid}`)]
  const radio = spawn('socat', [
    `pty,raw,echo=0,link=${device}`,
    (await simulate()).printed.uav.link.replace('tcp://', 'tcp:'),
  ])
  // Its fuses refuse the inspector by which Playwright drives Electron, so only the page is reached.
  const words = [
    ...electronSwitches(home),
    '--remote-debugging-port=0',
    join(ROOT, 'resources', 'samples', 'farm.geojson'),
  ]
  const app = spawn(executable, words, { env: { ...process.env, OXTURN_HOME: home } })
  try {
    const endpoint = await new Promise<string>((resolve) =>
      createInterface(app.stderr).on(
        'line',
        (line) => line.includes('ws://') && resolve(line.slice(line.indexOf('ws://'))),
      ),
    )
    const [context] = (await chromium.connectOverCDP(endpoint, { noDefaults: true })).contexts()
    const page = context.pages().at(0) ?? (await context.waitForEvent('page'))
    const operator = new Operator(page)
    await operator.awaitPlan('farm')
    await expect(page.getByRole('application', { name: 'Map' })).toBeVisible()
    await operator.open(join(ROOT, 'src', 'main', 'maps', 'fixtures', 'tiles.mbtiles'))
    await operator.button('Maps and imagery').click()
    await expect(operator.dialog).toContainText('MBTiles, zoom')
    await page.keyboard.press('Escape')

    await operator.open({ name: 'flight.tlog', mimeType: 'text/plain', buffer: logOf('tlog', [0, 1, 2].map(fixAt)) })
    await expect(operator.instruments).toContainText('UAV 1')

    await operator.show('Fly')
    const form = page.getByRole('form', { name: 'Connect' })
    await form.getByLabel('Port', { exact: true }).fill(device)
    await operator.button('Connect', form).click()
    await expect(operator.chip('UAV 1')).toContainText('Disarmed')
  } finally {
    app.kill()
    radio.kill()
  }
})
