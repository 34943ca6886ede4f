import { cp } from 'node:fs/promises'
import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'

/** The licences of whatever is bundled. */
const license = { fileName: 'third-party.md' }
const alias = { '@shared': resolve('src/shared') }

/** Cesium loads these at run time, from CESIUM_BASE_URL. */
const cesiumAssets: Plugin = {
  name: 'cesium-assets',
  async writeBundle({ dir = '' }) {
    for (const folder of ['Assets', 'ThirdParty', 'Workers']) {
      await cp(resolve('node_modules/cesium/Build/Cesium', folder), resolve(dir, 'cesium', folder), { recursive: true })
    }
  },
}

// CommonJS for Node 18, and Chrome 114, run in every Electron from 25 on.
export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      license,
      rollupOptions: {
        input: {
          cli: 'src/main/cli/main.ts',
          desktop: 'src/main/desktop/main.ts',
          'log-thread': 'src/main/logs/thread.ts',
          'map-thread': 'src/main/maps/thread.ts',
          'solver-process': 'src/main/solver/process.ts',
          'solver-thread': 'src/main/solver/thread.ts',
          'tour-thread': 'src/main/solver/tour/thread.ts',
        },
        output: {
          format: 'cjs',
          // Chunks lie beside the entries, so that __dirname is the same in all code.
          chunkFileNames: '[name]-[hash].js',
          // Before Electron 28, import() cannot look inside a packaged app's archive.
          dynamicImportInCjs: false,
        },
      },
    },
  },
  preload: {
    build: {
      target: 'node18',
      rollupOptions: { input: { preload: 'src/main/desktop/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue(), cesiumAssets],
    define: { CESIUM_BASE_URL: JSON.stringify('./cesium/') },
    // The content policy allows no inlined fonts.
    build: { target: 'chrome114', license, minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 6000 },
  },
})
