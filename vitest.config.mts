import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

/** These mock modules, or tidy up after their own file. The rest share what is loaded, which halves their time. */
const ISOLATED = ['src/main/{cli,storage}/**/*.test.ts']

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('src/shared', import.meta.url)) } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      { extends: true, test: { name: 'shared', include: ['src/**/*.test.ts'], exclude: ISOLATED, isolate: false } },
    ],
  },
})
