import { join } from 'node:path'
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test'
import { ROOT, startService } from './cli'

export { ROOT }

const SOFTWARE_GRAPHICS = ['--use-angle=swiftshader', '--ignore-gpu-blocklist', '--enable-unsafe-swiftshader']
/** A quarter of the pixels leaves the processor free for a second test. Pictures and benchmarks get them all. */
const isTest = process.env.TEST_WORKER_INDEX !== undefined && !process.env.OXTURN_PICTURES
const COARSE = isTest ? ['--force-device-scale-factor=0.5'] : []

export interface Host {
  page: Page
  electron?: ElectronApplication
  close(): Promise<void>
}

export function electronSwitches(home: string): string[] {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return [...SOFTWARE_GRAPHICS, ...COARSE, ...asRoot, `--user-data-dir=${join(home, 'profile')}`]
}

/** `home` takes everything that the app writes. */
export async function launchElectron(home: string): Promise<Host> {
  const electron = await _electron.launch({
    executablePath: process.env.OXTURN_ELECTRON,
    args: [...electronSwitches(home), ROOT],
    env: { ...process.env, OXTURN_HOME: home },
    timeout: 120_000,
  })
  const page = await electron.firstWindow({ timeout: 120_000 })
  async function close() {
    // Destroying the window skips the question that an armed vehicle would raise.
    await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy()).catch(() => undefined)
    await electron.close()
  }
  return { page, electron, close }
}

export async function launchBrowser(home: string): Promise<Host> {
  const server = await startService<{ url: string }>(['serve'], home)
  try {
    const browser = await chromium.launch({ executablePath: process.env.OXTURN_CHROMIUM, args: SOFTWARE_GRAPHICS })
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
    await page.goto(server.printed.url, { waitUntil: 'commit' })
    // With a vehicle still armed, any other signal would only make it ask.
    return { page, close: () => browser.close().finally(() => server.stop('SIGKILL')) }
  } catch (error) {
    await server.stop()
    throw error
  }
}
