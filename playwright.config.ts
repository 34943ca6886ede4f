import { defineConfig } from '@playwright/test'
import type { Options } from './e2e/support/fixtures'

// scripts/test-e2e.mjs finds these. Without Electron, the browser runs every test that is not about the desktop.
const { OXTURN_ELECTRON, OXTURN_CHROMIUM, OXTURN_PICTURES } = process.env

const electron = { name: 'electron', testIgnore: 'browser.spec.ts', use: { host: 'electron' as const } }
const chromium = {
  name: 'chromium',
  ...(OXTURN_ELECTRON ? { testMatch: 'browser.spec.ts' } : { testIgnore: 'desktop.spec.ts' }),
  use: { host: 'chromium' as const },
}

export default defineConfig<Options>({
  testDir: 'e2e',
  // Software WebGL takes a core for each.
  workers: 2,
  fullyParallel: true,
  timeout: 300_000,
  expect: { timeout: 90_000 },
  grepInvert: OXTURN_PICTURES ? undefined : /pictures\.spec/,
  forbidOnly: true,
  reporter: 'list',
  projects: [...(OXTURN_ELECTRON ? [electron] : []), ...(OXTURN_CHROMIUM ? [chromium] : [])],
})
