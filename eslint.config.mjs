import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', 'e2e/**']

/** Their return types are inferred from the options that they declare. */
const OPTION_DECLARERS = [
  'declareCommand',
  ...['Fault', 'Read', 'Settings', 'Site', 'Transfer'].map((group) => `add${group}Options`),
]

const NODE = { regex: '^(node:|node-mavlink|serialport$|ws$)', message: 'Only src/main runs on Node.' }
const ELECTRON = { regex: '^electron$', message: 'Only src/main/desktop knows Electron.' }
const INTERFACE = { regex: '^(vue|pinia|cesium)$|/renderer/', message: 'Only src/renderer draws.' }
const MAIN = { regex: '/main/', message: 'Reach main through @shared/api.' }

/** Each folder may import only the folders listed for it, so data runs one way. */
const SHARED_LAYERS = {
  geo: [],
  project: ['geo'],
  tour: ['geo'],
  survey: ['geo', 'project'],
  plan: ['geo', 'project', 'survey', 'tour'],
  mission: ['geo', 'project', 'survey', 'plan'],
}
const MAIN_LAYERS = {
  storage: [],
  formats: ['storage'],
  maps: ['storage', 'formats'],
  solver: ['storage'],
  link: ['storage'],
  vehicle: ['storage', 'link'],
  simulator: ['storage', 'link'],
  conductor: ['storage', 'vehicle'],
  logs: ['storage', 'formats', 'link', 'vehicle'],
  station: ['storage', 'formats', 'maps', 'logs', 'solver', 'link', 'vehicle', 'simulator', 'conductor'],
  server: ['storage', 'station', 'solver'],
  desktop: ['storage', 'station', 'solver'],
  cli: [
    'storage',
    'formats',
    'maps',
    'logs',
    'solver',
    'link',
    'vehicle',
    'simulator',
    'conductor',
    'station',
    'server',
  ],
}

const forbid = (files, patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

function layerRules(root, layers, alwaysForbidden) {
  return Object.entries(layers).map(([folder, allowed]) => {
    const others = Object.keys(layers).filter((other) => other !== folder && !allowed.includes(other))
    const prefix = root === 'shared' ? '(@shared/|(\\.\\./)+)' : '(\\.\\./)+'
    const upstream = { regex: `^${prefix}(${others.join('|')})/`, message: `${folder} may import: ${allowed}.` }
    return forbid(`src/${root}/${folder}/**`, [upstream, ...alwaysForbidden(folder)])
  })
}

export default defineConfig(
  { ignores: ['out', 'dist', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['src/renderer/**', 'e2e/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  {
    files: ['src/**/*.{ts,vue}', 'bench/**/*.ts', 'firmware/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true, allowedNames: OPTION_DECLARERS },
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'firmware/**/*.ts'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  forbid('src/shared/**', [NODE, ELECTRON, INTERFACE, MAIN]),
  forbid('src/renderer/**', [NODE, ELECTRON, MAIN]),
  layerRules('shared', SHARED_LAYERS, () => [NODE, ELECTRON, INTERFACE, MAIN]),
  layerRules('main', MAIN_LAYERS, (folder) => (folder === 'desktop' ? [INTERFACE] : [INTERFACE, ELECTRON])),
)
