import { withPreset } from '@shared/project/presets'
import { settingsSchema, type Settings } from '@shared/project/settings'
import { formatNumber } from '../../ui/format'

type Tree = Record<string, unknown>

export function valueAt(settings: Settings, path: string): unknown {
  return path.split('.').reduce<unknown>((branch, key) => (branch as Tree | undefined)?.[key], settings)
}

export function withValue(settings: Settings, path: string, value: unknown): Settings {
  const replace = (tree: Tree, [key, ...rest]: string[]): Tree => ({
    ...tree,
    [key]: rest.length > 0 ? replace(tree[key] as Tree, rest) : value,
  })
  return replace(settings, path.split('.')) as Settings
}

/** What the schema has against these settings, in words. Its limits are shown times `scale`, as the field shows them. */
export function problemWith(settings: Settings, scale: number): string | undefined {
  const issue = settingsSchema.safeParse(settings).error?.issues[0]
  const limit = (value: number | bigint): string => formatNumber(Number(value) * scale, 3)
  switch (issue?.code) {
    case undefined:
      return undefined
    case 'too_small':
      return `Must be ${issue.inclusive ? 'at least' : 'above'} ${limit(issue.minimum)}`
    case 'too_big':
      return `Must be ${issue.inclusive ? 'at most' : 'below'} ${limit(issue.maximum)}`
    case 'invalid_type':
      return 'Must be a whole number'
    default:
      return `The ${wordsOf(String(issue?.path.at(-1)))} ${issue?.message}`
  }
}

/** "climbPowerW" as "climb power". */
function wordsOf(key: string): string {
  return key.replace(/(W|Wh|M|Mps|S)$/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
}

/** The key of the preset that choosing would leave `value` as it is. */
export function presetOf<T extends object>(presets: Record<string, T>, value: T): string | undefined {
  return Object.keys(presets).find((key) => same(withPreset(value, presets[key]), value))
}

export function same(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  return Object.keys({ ...a, ...b }).every((key) => same((a as Tree)[key], (b as Tree)[key]))
}
