import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('../src/shared', import.meta.url)) } },
  test: { include: ['firmware/**/*.test.ts'], reporters: 'verbose', testTimeout: 1_800_000, maxConcurrency: 1 },
})
