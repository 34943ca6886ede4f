import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CAMERA_PRESETS, UAV_PRESETS, UGV_PRESETS } from '../project/presets'
import { newProject } from '../project/project'
import { settingsSchema } from '../project/settings'
import { implausibleIn, implausibleNotices } from './implausible'

const { settings } = newProject('Farm', [])

function changed(path, value) {
  const copy = structuredClone({ ...settings, uav: path.includes('fixedWing') ? UAV_PRESETS.vtol : settings.uav })
  const keys = path.split('.')
  const last = keys.pop()
  keys.reduce((branch, key) => branch[key], copy)[last] = value
  return settingsSchema.parse(copy)
}

test.each([
  ['uav.batteryWh', 16_000, 'battery', 'Is it in mAh? 16,000 mAh at 22.2 V is 355 Wh.'],
  ['uav.batteryWh', 2200, 'endurance', 'an endurance of 3.2 h on rotors'],
  ['uav.batteryWh', 22, 'endurance', 'Is the battery in Ah?'],
  ['uav.fixedWing.powerW', 12, 'endurance', 'an endurance of 23.7 h on the wing'],
  ['uav.reserve', 0.003, 'reserve', 'The reserve is 0.3% of the battery. Did you mean 30%?'],
  ['uav.reserve', 0, 'reserve', 'The reserve is 0%'],
  ['uav.reserve', 0.8, 'reserve', 'Did you mean 20%?'],
  ['uav.recharge.powerW', 20_000, 'recharge', 'charges in 32 s'],
  ['uav.recharge.powerW', 20, 'recharge', 'amps or kW'],
  ['uav.recharge', { kind: 'swap', seconds: 2 }, 'recharge', 'minutes'],
  ['uav.climbPowerW', 6800, 'power', 'far from the hover power of 530 W'],
  ['uav.speedMps', 36, 'speed', '36 km/h is 10 m/s'],
  ['uav.fixedWing.speedMps', 72, 'speed', '72 km/h is 20 m/s'],
  ['uav.fixedWing.speedMps', 5, 'speed', 'stall'],
  ['uav.descentMps', 50, 'speed', '50 cm/s is 0.5 m/s'],
  ['ugv.speedMps', 18, 'speed', '18 km/h is 5 m/s'],
  ['wind.speedMps', 27, 'speed', '27 km/h is 7.5 m/s'],
  ['uav.fixedWing.turnRadiusM', 10, 'turn', 'bank 73°'],
  ['camera.sensorWidthMm', 1, 'camera', 'inches'],
  ['camera.sensorHeightMm', 88, 'camera', '13.2 by 88 mm'],
  ['camera.imageWidthPx', 20, 'camera', '660 µm'],
  ['camera.focalLengthMm', 24, 'camera', '35 mm equivalent'],
  ['camera.minIntervalS', 700, 'camera', 'milliseconds'],
  ['survey.sideOverlap', 0.007, 'overlap', 'The side overlap is 0.7%. Did you mean 70%?'],
  ['survey.frontOverlap', 0.008, 'overlap', 'Did you mean 80%?'],
  ['survey.height', { by: 'resolution', cmPerPixel: 0.03 }, 'height', 'in metres'],
  ['limits.ceilingM', 400, 'height', '400 ft is 122 m'],
])('%s of %j is questioned once, at its own field', (path, value, code, words) => {
  const slipped = changed(path, value)
  expect(implausibleNotices(slipped)).toEqual([
    { level: 'warning', code: `implausible-${code}`, text: expect.stringContaining(words) },
  ])
  expect(implausibleIn(slipped)[0].path).toContain(path)
})

test('no preset is questioned', () => {
  const all = Object.values(UAV_PRESETS).flatMap((uav) =>
    Object.values(UGV_PRESETS).flatMap((ugv) => Object.values(CAMERA_PRESETS).map((camera) => ({ uav, ugv, camera }))),
  )
  expect(all.flatMap((presets) => implausibleIn({ ...settings, ...presets }))).toEqual([])
})

test.each(readdirSync('resources/samples').filter((name) => name.endsWith('.oxturn')))('nor is %s', (name) => {
  const { project } = JSON.parse(readFileSync(`resources/samples/${name}`, 'utf8'))
  expect(implausibleIn(project.settings)).toEqual([])
})
