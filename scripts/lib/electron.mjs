import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { announce, installed } from './run.mjs'

/** A slow download may take as long as it needs, but one that brings nothing for this long is given up. */
const STALL_MS = 15_000

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** The path of an Electron executable, downloaded if need be, or undefined. */
export async function obtainElectron() {
  if (process.env.OXTURN_ELECTRON) return process.env.OXTURN_ELECTRON
  const pathFile = installed('electron', 'path.txt')
  if (!existsSync(pathFile)) await download()
  return existsSync(pathFile) ? installed('electron', 'dist', readFileSync(pathFile, 'utf8')) : undefined
}

async function download() {
  announce('Downloading Electron')
  const scratch = mkdtempSync(join(tmpdir(), 'oxturn-electron-'))
  const installer = spawn(process.execPath, [installed('electron', 'install.js')], {
    env: { ...process.env, TMPDIR: scratch, TEMP: scratch },
    stdio: ['ignore', 'inherit', 'pipe'],
  })
  let complaint = ''
  installer.stderr.on('data', (text) => (complaint += text))

  let bytesBefore = 0
  const watchdog = setInterval(() => {
    const bytes = bytesIn(scratch) + bytesIn(installed('electron', 'dist'))
    if (bytes === bytesBefore) installer.kill()
    bytesBefore = bytes
  }, STALL_MS)

  const [status] = await once(installer, 'close')
  clearInterval(watchdog)
  rmSync(scratch, { recursive: true, force: true })
  if (status !== 0) console.error(`Electron could not be downloaded (${complaint.split('\n')[0] || 'no answer'}).`)
}

function bytesIn(path) {
  try {
    const stats = lstatSync(path)
    return stats.isDirectory()
      ? readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0)
      : stats.size
  } catch {
    // The installer makes, moves and locks these files while they are counted.
    return 0
  }
}
