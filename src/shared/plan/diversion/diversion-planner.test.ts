import { describe, expect, it } from 'vitest'
import { courseBetween } from '../../geo/earth'
import { UAV_PRESETS } from '../../project/presets'
import { Random } from '../../random'
import { makePlan } from '../make-plan'
import { touchdownOf } from '../plan'
import { at, farm, rectangle } from '../testing/farm'
import { Chart, Regions } from '../verify/chart'
import { DiversionPlanner } from './diversion-planner'

const ZONE = rectangle(250, 100, 100, 400)
const POND = rectangle(500, 200, 80, 80)

function site(uav = UAV_PRESETS.multirotor) {
  const project = farm([rectangle(0, 0, 800, 600)], ({ site, settings }) => {
    Object.assign(site, { noFlyZones: [ZONE], noLandingZones: [POND] })
    settings.uav = uav
  })
  return new DiversionPlanner(project, makePlan(project, { iterations: 0 }))
}
const flying = (x, y, more = {}) => ({
  ...at(x, y),
  altM: 80,
  home: { ...at(-2, 0), altM: 0 },
  onWing: false,
  batteryWh: 100,
  ...more,
})
const gapM = (diversion, place) => courseBetween(touchdownOf(diversion), place).distanceM
const kinds = ({ legs }) => legs.map(({ kind }) => kind)

describe('a diversion', () => {
  const planner = site()

  it.each(['multirotor', 'vtol'])('keeps a %s out of no-fly zones, from anywhere', (preset) => {
    const own = site(UAV_PRESETS[preset])
    const zones = new Regions(new Chart(ZONE.outline), [ZONE])
    const random = new Random(5)
    for (let trial = 0; trial < 30; trial++) {
      const aircraft = flying(random.between(356, 800), random.between(0, 600), { onWing: preset === 'vtol' })
      const { legs } = own.toUgv(aircraft, [{ ugv: 0, at: at(-2, 300), fixedInS: 0 }])
      expect(zones.breach(legs.flatMap(({ points }) => points).slice(4), 14)).toBeUndefined()
    }
  })

  it('leaves the wing at once where a zone is within reach of its turning', () => {
    const own = site(UAV_PRESETS.vtol)
    const deck = [{ ugv: 0, at: at(802, 300), fixedInS: 0 }]
    const firstMode = (x, y) => own.toUgv(flying(x, y, { onWing: true }), deck).legs[0].mode
    expect([firstMode(450, 300), firstMode(1600, 300)]).toEqual(['multirotor', 'fixed-wing'])
  })

  it('has a UGV that can drive meet the aircraft part of the way', () => {
    const deck = { ugv: 0, at: at(400, -2) }
    const [stuck, driving] = [{ ...deck, fixedInS: 0 }, deck].map((each) => planner.toUgv(flying(790, 500), [each]))
    expect(gapM(stuck, deck.at)).toBeLessThan(0.01)
    expect(touchdownOf(driving).batteryWh).toBeGreaterThan(touchdownOf(stuck).batteryWh)
    const { durationS } = planner.drive(deck.at, touchdownOf(driving))
    expect(durationS).toBeLessThan(driving.legs.at(-1).points[0].timeS)
  })

  it('takes the nearer of two UGVs, and pays for waiting', () => {
    const decks = (lateS) => [
      { ugv: 0, at: at(802, 500), fixedInS: 0 },
      { ugv: 1, at: at(802, 100), fixedInS: lateS },
    ]
    expect(planner.toUgv(flying(700, 100), decks(25))).toMatchObject({ ugv: 1 })
    expect(kinds(planner.toUgv(flying(700, 100), decks(25)))).toContain('wait')
    expect(planner.toUgv(flying(700, 100), decks(300))).toMatchObject({ ugv: 0 })
  })

  it('does not climb to come down on the deck below', () => {
    const { legs } = planner.toUgv(flying(-2, 300, { altM: 12 }), [{ ugv: 0, at: at(-2, 303), fixedInS: 0 }])
    expect(Math.max(...legs.flatMap(({ points }) => points.map(({ altM }) => altM)))).toBeCloseTo(12)
  })

  it('lands on the ground outside no-landing zones, and out of the way of UGVs', () => {
    const [onTrack, below] = planner.toGround(flying(540, 240), [])
    expect([onTrack.ugv, below.ugv]).toEqual([null, null])
    expect(gapM(below, at(540, 240))).toBeGreaterThan(40)
    for (const way of planner.toGround(flying(400, -2), [[at(300, -2), at(420, -2)]]))
      expect(gapM(way, at(400, -2))).toBeGreaterThan(20)
  })

  it('sends no UGV that has left the track', () => {
    expect(planner.drive(at(100, 100), at(400, -2))).toBeUndefined()
  })
})
