import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test'

export const ROOT = join(__dirname, '..', '..')

const SOFTWARE_GRAPHICS = ['--use-angle=swiftshader', '--ignore-gpu-blocklist', '--enable-unsafe-swiftshader']

export interface Host {
  page: Page
  electron?: ElectronApplication
  close(): Promise<void>
}

/** `home` takes everything that the app writes. */
export async function launchElectron(home: string): Promise<Host> {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const electron = await _electron.launch({
    executablePath: process.env.OXTURN_ELECTRON,
    args: [...SOFTWARE_GRAPHICS, ...asRoot, `--user-data-dir=${join(home, 'profile')}`, ROOT],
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
  const server = spawn(process.execPath, [join(ROOT, 'out', 'main', 'cli.js'), 'serve'], {
    env: { ...process.env, OXTURN_HOME: home },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const stopped = once(server, 'exit')
  try {
    const [url] = await Promise.race([once(server.stdout, 'data'), stopped])
    const browser = await chromium.launch({ executablePath: process.env.OXTURN_CHROMIUM, args: SOFTWARE_GRAPHICS })
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
    await page.goto(String(url).trim(), { waitUntil: 'commit' })
    async function close() {
      await browser.close()
      server.kill()
      await stopped
    }
    return { page, close }
  } catch (error) {
    server.kill()
    throw error
  }
}
