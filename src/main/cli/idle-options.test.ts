import { test } from 'vitest'
import { oxturn, whileRunning } from './testing/built-command'

const PLAN = 'plan --out out --seconds 0'
const SIM = 'sim --uav-port 0 --ugv-port 0'

test.concurrent.for([
  [
    `${PLAN} field.geojson --crs EPSG:32632 --encoding windows-1251 --height-unit ft --axis-order lon-lat --zone-radius 9 --close-lines --origin 48,11`,
    '--crs --encoding --height-unit --axis-order --zone-radius --close-lines --origin',
  ],
  [
    `${PLAN} field.geojson --inner-as-holes --holes-no-fly --no-fly-margin 50 --ugv base --ugvs 2 --ugv-speed 3 --seed 2`,
    '--inner-as-holes --holes-no-fly --no-fly-margin --ugvs --ugv-speed --seed',
  ],
  [`${PLAN} instance.json --origin 48,11 --spacing 10`, '--spacing'],
  // One file among several is enough to need an option.
  [`${PLAN} field.geojson --no-fly masts.csv --zone-radius 9 --no-fly-margin 5 --terrain dem.tif --height-unit ft`, ''],
  [`${PLAN} pond.kml --inner-as-holes --holes-no-fly --no-fly-margin 5`, ''],
  ['inspect field.geojson --at 48,11 --height-unit ft', '--height-unit --at'],
  ['inspect flight.tlog --as roads --crs EPSG:32632', '--crs --as'],
  ['solve instance.json --method baseline --seed 2 --threads 2', '--seed --threads'],
  ['fly project.oxturn --sim --speedup 100 --afresh', '--afresh'],
  [`${SIM} --seed 2`, '--seed'],
])('%s succeeds, and says which options had no effect', async ([command, idle], { expect }) => {
  const words = command.split(' ')
  const { status, stderr } = await (words[0] === 'sim' ? whileRunning(words, (run) => run) : oxturn(words))
  expect(status, stderr).toBe(0)
  expect((stderr.match(/\S+(?= has no effect: )/g) ?? []).join(' ')).toBe(idle)
})

test('an option that takes one value says which of two it drops', async ({ expect }) => {
  const command = `${PLAN} field.geojson --altitude 60 --altitude 70 --no-fly zones.kml --no-fly masts.csv --zone-radius 9`
  const { stderr } = await oxturn(command.split(' '))
  expect(stderr.match(/.*takes one value.*/g)).toEqual([
    'oxturn: warning: --altitude takes one value, so "70" replaces "60".',
  ])
})
