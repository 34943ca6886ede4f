import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const { env } = process

const inFolders = (folders, ...names) => folders.flatMap((folder) => names.map((name) => join(folder, name)))

export function findOnPath(...names) {
  return inFolders((env.PATH ?? '').split(delimiter), ...names).find(existsSync)
}

/** Chromium, Chrome or Edge, wherever this system keeps it. */
export async function findChromium() {
  const { chromium } = await import('@playwright/test')
  const windowsFolders = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA].filter(Boolean)
  const usualPlaces = [
    chromium.executablePath(),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...inFolders(windowsFolders, 'Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
  ]
  return (
    env.OXTURN_CHROMIUM ||
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge') ||
    usualPlaces.find(existsSync)
  )
}
