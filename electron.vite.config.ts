import { resolve } from 'node:path'
import { defineConfig } from 'electron-vite'

const alias = { '@shared': resolve('src/shared') }

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      // CommonJS for Node 18 runs in every Electron from 25 on, and in plain Node.
      target: 'node18',
      rollupOptions: {
        input: {
          cli: 'src/main/cli/main.ts',
        },
        output: { format: 'cjs' },
      },
    },
  },
})
