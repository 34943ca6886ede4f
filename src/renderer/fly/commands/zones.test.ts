import { expect, it } from 'vitest'
import { farm } from '@shared/plan/testing/farm'
import { zoneCautions } from './zones'

const at = (east, north) => ({ lat: north / 111_000, lon: east / 111_000 })
const square = (east) => ({
  name: 'Yard',
  holes: [],
  outline: [at(east, -50), at(east + 100, -50), at(east + 100, 50), at(east, 50)],
})
const site = { fields: [], noFlyZones: [square(100)], noLandingZones: [square(-200)] }
const warned = (position, command, kind = 'multirotor') =>
  zoneCautions({ kind, telemetry: { position, home: at(0, 0) } }, command, { ...farm([]), site }).length > 0

it('warns of a straight flight through or into a no-fly zone', () => {
  const targets = [at(300, 0), at(150, 0), at(300, 300), at(-300, 0)]
  expect(targets.map((to) => warned(at(0, 0), { kind: 'goTo', to }))).toEqual([true, true, false, false])
  expect([at(300, 0), at(0, 300)].map((from) => warned(from, { kind: 'return' }))).toEqual([true, false])
  expect(warned(at(0, 0), { kind: 'goTo', to: at(300, 0) }, 'rover')).toBe(false)
})

it('warns of a landing in either kind of zone', () => {
  expect([-150, 0, 150].map((east) => warned(at(east, 0), { kind: 'land' }))).toEqual([true, false, true])
})

it('names a zone above the ceiling only to a flight that is sent above it', () => {
  const project = farm(
    [],
    ({ site }) => (site.noFlyZones = [{ ...square(100), lower: { metres: 150, above: 'ground' } }]),
  )
  const status = { kind: 'multirotor', telemetry: { position: at(0, 0) } }
  expect([100, 200].map((heightM) => zoneCautions(status, { kind: 'goTo', to: at(300, 0), heightM }, project))).toEqual(
    [[], ['The way there crosses a no-fly zone: "Yard".']],
  )
})
