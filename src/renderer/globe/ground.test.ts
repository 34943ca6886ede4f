import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { expect, test } from 'vitest'
import { aboveGround, abovePlanGround } from './ground'

function onSlope() {
  const { sketch, flights } = multirotorSite()
  sketch.addTerrain(({ x }) => 500 + x / 10)
  return { sketch, terrain: sketch.project.site.terrain, plan: sketch.plan(flights) }
}

test('a plan on a hillside is drawn at its height above the ground', () => {
  const { plan, terrain } = onSlope()
  const [takeoff, ...rest] = plan.sorties[0].legs
  const heightM = (point) => abovePlanGround(plan, terrain)(point).heightM
  expect(heightM(takeoff.points[0])).toBeCloseTo(0)
  for (const { points } of rest) expect(heightM(points[0])).toBeCloseTo(80)
})

test('where the terrain is unknown, the nearest grounded place stands in for it', () => {
  const { sketch } = onSlope()
  const at = (x, altM) => ({ ...sketch.place([x, 0]), altM })
  expect(aboveGround(at(300, 620), [], [at(0, 500), at(400, 540)]).heightM).toBe(80)
})

test('a plan made on flat ground keeps its heights when terrain is imported', () => {
  const { sketch, flights } = multirotorSite()
  const plan = sketch.plan(flights)
  expect(abovePlanGround(plan, onSlope().terrain)(plan.sorties[0].legs[1].points[0]).heightM).toBe(80)
})
