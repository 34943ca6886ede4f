import { UAV_PRESETS } from '@shared/project/presets'
import { newProject } from '@shared/project/project'
import { expect, test } from 'vitest'
import { withChosen, withSettings, withTyped } from './recheck'

const { settings } = newProject('Farm', [])
const typing = (...entries) =>
  entries.reduce((shown, [path, typed]) => withTyped(shown, { path, label: path, typed }), { settings, refusals: [] })
const refused = ({ refusals }) => refusals.map(({ typed }) => typed)

test.each([
  [[['uav.hoverPowerW', 800]], [530, 680], [800]],
  [
    [
      ['uav.hoverPowerW', 800],
      ['uav.climbPowerW', 900],
    ],
    [800, 900],
    [],
  ],
  [
    [
      ['uav.hoverPowerW', 800],
      ['uav.climbPowerW', 700],
    ],
    [530, 700],
    [800],
  ],
  [
    [
      ['uav.climbPowerW', 400],
      ['uav.hoverPowerW', 300],
    ],
    [300, 400],
    [],
  ],
  [
    [
      ['uav.hoverPowerW', 800],
      ['uav.climbPowerW', 400],
      ['uav.hoverPowerW', 350],
    ],
    [350, 400],
    [],
  ],
  [
    [
      ['uav.reserve', 0.95],
      ['uav.batteryWh', '1,200'],
      ['uav.hoverPowerW', 600],
    ],
    [600, 680],
    [0.95, '1,200'],
  ],
])('%j leaves the powers %j and refuses %j', (entries, powers, values) => {
  const shown = typing(...entries)
  expect([shown.settings.uav.hoverPowerW, shown.settings.uav.climbPowerW]).toEqual(powers)
  expect(refused(shown)).toEqual(values)
})

test('a preset replaces what was refused in its own part only', () => {
  const shown = withChosen(typing(['uav.climbMps', 250], ['ugv.count', 9]), 'uav', UAV_PRESETS.vtol)
  expect([shown.settings.uav, refused(shown)]).toEqual([UAV_PRESETS.vtol, [9]])
})

test('a calibration replaces the values that it measures, and may make room for others', () => {
  const before = typing(['uav.hoverPowerW', 800], ['uav.powerW', 0], ['uav.reserve', 0.95])
  const shown = withSettings(before, { ...settings, uav: { ...settings.uav, powerW: 600, climbPowerW: 950 } })
  expect(shown.settings.uav).toMatchObject({ powerW: 600, hoverPowerW: 800, climbPowerW: 950 })
  expect(refused(shown)).toEqual([0.95])
})
