import { expect, test } from 'vitest'
import { UAV_PRESETS } from './project/presets'
import { newProject } from './project/project'
import { settingsSchema } from './project/settings'
import { uavProfileSchema } from './project/vehicles'
import { unknownKeyWarnings } from './unknown-keys'

const { vtol, multirotor } = UAV_PRESETS
const warningsOf = (changes) => unknownKeyWarnings(uavProfileSchema, { ...multirotor, ...changes })

test.each([
  [{ fixedwing: vtol.fixedWing }, 'fixedwing', 'fixedWing'],
  [{ fixed_wing: vtol.fixedWing }, 'fixed_wing', 'fixedWing'],
  [{ battery: 300 }, 'battery', 'batteryWh'],
  [{ batteryMah: 16000 }, 'batteryMah', 'batteryWh'],
  [{ resrve: 0.3 }, 'resrve', 'reserve'],
  [{ fixedWing: { ...vtol.fixedWing, leadinM: 90 } }, 'fixedWing.leadinM', 'fixedWing.leadInM'],
  [{ turnRadiusM: 90 }, 'turnRadiusM', 'fixedWing.turnRadiusM'],
  [{ recharge: { kind: 'swap', secs: 60, second: 60 } }, 'recharge.second', 'recharge.seconds'],
  [{ recharge: { Kind: 'swap', seconds: 60 } }, 'recharge.Kind', 'recharge.kind'],
])('%j names the key that was meant', (changes, written, meant) => {
  expect(warningsOf(changes)).toContain(`The key "${written}" is unknown, and is ignored. Did you mean "${meant}"?`)
})

test('a key like no other gets no guess, nor does one of the other way to recharge pass', () => {
  expect(warningsOf({ colour: 'red', recharge: { kind: 'charge', powerW: 400, seconds: 60 } })).toEqual([
    'The key "colour" is unknown, and is ignored.',
    'The key "recharge.seconds" is unknown, and is ignored.',
  ])
})

test('only the first ten of many are named', () => {
  const warnings = warningsOf(Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`x${index}`, 1])))
  expect([warnings.length, warnings.at(-1)]).toEqual([11, 'More keys are unknown: 490.'])
})

test.each([{ ...newProject('Farm', []).settings, uav: vtol }, null, 'text', [1]])(
  'has nothing to say of %#',
  (json) => {
    expect(unknownKeyWarnings(settingsSchema, json)).toEqual([])
  },
)
