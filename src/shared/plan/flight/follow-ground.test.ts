import { expect, it } from 'vitest'
import { between, distance } from '../../geo/point'
import { pairs } from '../../collections'
import { makePlan } from '../make-plan'
import { farm, frame, rectangle, terrainOf } from '../testing/farm'
import { followGround } from './follow-ground'
import { FollowedGround } from './followed-ground'
import { Relief } from './relief'

const cliff = (heightM, slant) => terrainOf((x, y) => (x + slant * y > 100 ? 400 + heightM : 400))

it.each([
  [100, 0],
  [100, 0.7],
  [400, 0.7],
  [400, -3],
])('stays in the band over a cliff of %d m that slants by %d', (heightM, slant) => {
  const band = { middleM: 80, halfM: 4.75, bottomM: 75 }
  const ground = new FollowedGround(new Relief([cliff(heightM, slant)], frame), band, 10)
  for (let line = 0; line < 20; line++) {
    const path = [
      { x: -200, y: 250 - 7 * line },
      { x: 400, y: -300 + 11 * line },
    ]
    const [startZ, endZ] = path.map((point) => ground.heightAt(point) + 80)
    const points = followGround(path, { ground, band, startZ, endZ, steepestUp: Infinity, steepestDown: Infinity })
    const straysM = pairs(points).flatMap(([from, to]) => {
      const steps = Math.ceil(distance(from, to) * 2)
      return Array.from(
        { length: steps },
        (_, step) => from.z + ((to.z - from.z) * step) / steps - ground.heightAt(between(from, to, step / steps)) - 80,
      )
    })
    expect(Math.min(...straysM)).toBeGreaterThanOrEqual(-5)
    // It may bridge a narrow dip between two spurs.
    expect(Math.max(...straysM)).toBeLessThanOrEqual(6)
  }
})

it('gives a verified plan for a field across a quarry face', () => {
  const project = farm([rectangle(0, 0, 300, 200)], ({ site }) => (site.terrain = [cliff(200, 0.7)]))
  const legs = makePlan(project, { iterations: 50 }).sorties.flatMap(({ legs }) => legs)
  const altitudesM = legs.filter(({ kind }) => kind === 'pass').flatMap(({ points }) => points.map(({ altM }) => altM))
  expect(Math.abs(Math.min(...altitudesM) - 480)).toBeLessThanOrEqual(5)
  expect(Math.abs(Math.max(...altitudesM) - 680)).toBeLessThanOrEqual(5)
})
