import { expect, it } from 'vitest'
import { farm, rectangle, terrainOf } from '../plan/testing/farm'
import { avoidedZones, isAboveCeiling, standingOf } from './zones'

const overhead = (metres, above) => ({ ...rectangle(-20_000, -20_000, 40_000, 40_000), lower: { metres, above } })
const site = (heightAt?) =>
  farm([rectangle(0, 0, 400, 300)], ({ site }) => (site.terrain = heightAt ? [terrainOf(heightAt)] : []))

it('compares a limit above the ground with the ceiling', () => {
  expect([0, 119, 120].map((metres) => isAboveCeiling(overhead(metres, 'ground'), site()))).toEqual([
    false,
    false,
    true,
  ])
})

it('never lets an upper limit open a zone', () => {
  const low = { ...rectangle(0, 0, 50, 50), upper: { metres: 10, above: 'ground' } }
  expect(isAboveCeiling(low, site())).toBe(false)
})

it('adds the highest ground to the ceiling, and takes the weather off a flight level', () => {
  const hilly = site((x, y) => (Math.hypot(x - 1500, y) < 100 ? 700 : 500))
  const limits = [
    [819, 'sea'],
    [820, 'sea'],
    [1119, 'pressure'],
    [1120, 'pressure'],
  ]
  expect(limits.map((limit) => isAboveCeiling(overhead(...limit), hilly))).toEqual([false, true, false, true])
})

it('heeds only the ground under the zone', () => {
  const hilly = site((x, y) => (Math.hypot(x - 1000, y - 1000) < 100 ? 700 : 500))
  const { outline } = rectangle(-100, -100, 1300, 1300)
  const zone = (corners) => ({ ...overhead(620, 'sea'), outline: corners.map((corner) => outline[corner]) })
  expect([zone([0, 1, 3]), zone([0, 1, 2, 3])].map((each) => isAboveCeiling(each, hilly))).toEqual([true, false])
})

it('assumes high ground where there is no terrain, or a void in it', () => {
  for (const project of [site(), site((x, y) => (Math.hypot(x - 200, y - 100) < 20 ? null : 500))]) {
    const kinds = [2619, 2620].map((metres) => standingOf(overhead(metres, 'sea'), project).kind)
    expect(kinds).toEqual(['needs-terrain', 'assumed-above'])
  }
})

it('avoids the low zones and the holes marked no-fly', () => {
  const project = site()
  project.site.noFlyZones = [overhead(150, 'ground'), rectangle(0, 0, 9, 9, 'Mast')]
  project.site.fields[0].holes = [false, true].map((noFly) => ({ outline: rectangle(50, 50, 9, 9).outline, noFly }))
  expect(avoidedZones(project).map(({ name }) => name)).toEqual(['Mast', 'Hole 2 in Field'])
})
