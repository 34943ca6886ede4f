import { UAV_PRESETS } from '@shared/project/presets'
import { newProject } from '@shared/project/project'
import { expect, test } from 'vitest'
import { presetOf, problemWith, valueAt, withValue } from './change'

const { settings } = newProject('Farm', [])

test('a change makes a copy', () => {
  const changed = withValue(settings, 'uav.recharge.powerW', 900)
  expect(valueAt(changed, 'uav.recharge.powerW')).toBe(900)
  expect(settings.uav.recharge).toEqual({ kind: 'charge', powerW: 450 })
})

test.each([
  ['uav.reserve', 0.95, 100, 'Must be at most 90'],
  ['uav.batteryWh', 0, 1, 'Must be above 0'],
  ['ugv.speedMps', 0, 1, 'Must be at least 0.1'],
  ['ugv.count', 1.5, 1, 'Must be a whole number'],
  ['uav.hoverPowerW', 5000, 1, 'The climb power is below the hover power'],
  ['survey.spacingM', undefined, 1, undefined],
])('%s of %s', (path, value, scale, problem) => {
  expect(problemWith(withValue(settings, path, value), scale)).toBe(problem)
})

test('a profile stops being its preset when one of the preset’s values changes', () => {
  const presetAfter = (path, value) => presetOf(UAV_PRESETS, withValue(settings, path, value).uav)
  expect(presetAfter('uav.autopilot', 'px4')).toBe('multirotor')
  expect(presetAfter('uav.recharge.powerW', 900)).toBeUndefined()
  expect(presetAfter('uav.fixedWing', UAV_PRESETS.vtol.fixedWing)).toBeUndefined()
})
