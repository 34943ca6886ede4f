import { ref } from 'vue'

export type UnitSystem = 'metric' | 'imperial'

/** How a stored value is shown: times `scale`, before `symbol`. */
export interface ShownUnit {
  symbol: string
  scale: number
}

const KEY = 'units'
const FOOT_M = 0.3048
const MILE_M = 5280 * FOOT_M

const IMPERIAL: Partial<Record<string, ShownUnit>> = {
  m: { symbol: 'ft', scale: 1 / FOOT_M },
  km: { symbol: 'mi', scale: 1000 / MILE_M },
  'm²': { symbol: 'ft²', scale: 1 / FOOT_M ** 2 },
  ha: { symbol: 'ac', scale: 10_000 / (43_560 * FOOT_M ** 2) },
  'm/s': { symbol: 'mph', scale: 3600 / MILE_M },
  'vertical m/s': { symbol: 'ft/s', scale: 1 / FOOT_M },
  'cm/px': { symbol: 'in/px', scale: 1 / 2.54 },
}

/** The viewer's preference. Projects, files and vehicles are metric whatever it is. */
export const units = ref<UnitSystem>(globalThis.localStorage?.getItem(KEY) === 'imperial' ? 'imperial' : 'metric')

export function setUnits(system: UnitSystem): void {
  units.value = system
  localStorage.setItem(KEY, system)
}

/** Reactive. A unit that both systems share is shown as it is, and a fraction as `%`. */
export function shownUnit(unit = ''): ShownUnit {
  const imperial = units.value === 'imperial' && IMPERIAL[unit]
  return imperial || { symbol: unit.replace('vertical ', ''), scale: unit === '%' ? 100 : 1 }
}
