import { describe, expect, it } from 'vitest'
import { minBy, pairs, sumBy } from '../../collections'
import { between, distance } from '../../geo/point'
import { encloses } from '../../geo/polygon'
import { groundHeightM } from '../../geo/terrain'
import { MAV_CMD } from '../../mission/mavlink'
import { diversionMission, sortieMission } from '../../mission/sortie-mission'
import { UAV_PRESETS, UGV_PRESETS } from '../../project/presets'
import { DiversionPlanner } from '../diversion/diversion-planner'
import { makePlan } from '../make-plan'
import { takeoffOf, touchdownOf } from '../plan'
import { reopenPlan } from '../reopen-plan'
import { at, farm, frame, rectangle, terrainOf } from '../testing/farm'
import { verifyPlan } from '../verify/verify-plan'
import { planWarnings } from '../verify/warnings'
import { failsafeNeeds } from './needs'

const AIRCRAFT = {
  Copter: UAV_PRESETS.multirotor,
  QuadPlane: UAV_PRESETS.vtol,
  'PX4 multirotor': { ...UAV_PRESETS.multirotor, autopilot: 'px4' },
  'PX4 VTOL': { ...UAV_PRESETS.vtol, autopilot: 'px4' },
}

/** Two fields with a road round whatever lies between them. The UGV starts and ends by the western one. */
function planned(change, uav = AIRCRAFT.Copter) {
  const project = farm([rectangle(-900, -60, 200, 120), rectangle(700, -60, 200, 120)], (project) => {
    const { site, settings } = project
    site.roads = [[at(-800, -100), at(-800, -900), at(800, -900), at(800, -100)]]
    site.start = site.end = at(-800, -100)
    settings.uav = { ...uav, batteryWh: 2 * uav.batteryWh }
    settings.ugv = { ...UGV_PRESETS.rover, speedMps: 0.1 }
    change(project)
  })
  return { project, plan: makePlan(project, { iterations: 0 }) }
}
const hill = (heightM) => terrainOf((x, y) => 500 + heightM * Math.max(0, 1 - Math.hypot(x, y) / 600))
const withHill = ({ site }) => (site.terrain = [hill(180)])
const withZone = ({ site }) => (site.noFlyZones = [rectangle(-100, -150, 200, 600, 'Quarry')])
const fromBase = (change) => (project) => {
  change(project)
  project.settings.ugv = UGV_PRESETS.base
}
const unsafeM = ({ sorties }, hazard) =>
  sumBy(
    sorties.flatMap(({ failsafe }) => failsafe.unsafe),
    (stretch) => (stretch.hazard === hazard ? stretch.lengthM : 0),
  )
const noticeOf = ({ notices }, code) => notices.find((notice) => notice.code === code)?.text
const withoutFailsafes = (plan) => ({
  ...plan,
  sorties: plan.sorties.map((sortie) => ({ ...sortie, failsafe: undefined })),
  notices: plan.notices.filter(({ code }) => !/^(failsafe|rally)/.test(code)),
})

/** Every few metres of the level returns that Copter would fly with this mission. */
function copterReturns({ legs }, { rally, home }) {
  const steps = (from, to, stepM) => {
    const count = Math.ceil(distance(from, to) / stepM) || 1
    return Array.from({ length: count + 1 }, (_, step) => ({ ...between(from, to, step / count), share: step / count }))
  }
  return legs.slice(1, -1).flatMap(({ points }) =>
    pairs(points).flatMap(([a, b]) =>
      steps(frame.toLocal(a), frame.toLocal(b), 17).flatMap((start) => {
        const target = minBy(rally, (point) => distance(start, frame.toLocal(point)))
        const altM = Math.max(a.altM + start.share * (b.altM - a.altM), home.altM + target.altM)
        return steps(start, frame.toLocal(target), 13).map((point) => ({ ...point, altM }))
      }),
    ),
  )
}
const lowestM = (points, terrain) =>
  points.reduce((least, point) => Math.min(least, point.altM - groundHeightM(terrain, frame.toLatLon(point))), Infinity)

describe('rally points', () => {
  it('are only the rendezvous, at the survey height, where nothing is in the way', () => {
    const { project, plan } = planned(() => undefined)
    const { lat, lon } = touchdownOf(plan.sorties[0])
    expect(sortieMission(project, plan, 0).rally).toMatchObject([
      { lat: expect.closeTo(lat, 8), lon: expect.closeTo(lon, 8), altM: 80 },
    ])
  })

  it("keep Copter's returns above a hill", () => {
    const { project, plan } = planned(withHill)
    const returns = copterReturns(plan.sorties[0], sortieMission(project, plan, 0))
    expect(lowestM(returns, project.site.terrain)).toBeGreaterThanOrEqual(10)
    expect(unsafeM(plan, 'terrain')).toBe(0)
  })

  it('are added on the track to keep returns out of a zone, and the geofence holds them', () => {
    const { project, plan } = planned(withZone)
    const mission = sortieMission(project, plan, 0)
    const zone = project.site.noFlyZones[0].outline.map(frame.toLocal)
    const fence = mission.fence
      .filter(({ command }) => command === MAV_CMD.NAV_FENCE_POLYGON_VERTEX_INCLUSION)
      .map(frame.toLocal)
    const returns = copterReturns(plan.sorties[0], mission)
    expect(returns.filter((point) => encloses(zone, point) || !encloses(fence, point))).toEqual([])
    expect(mission.rally.length).toBeGreaterThan(1)
    expect(mission.rally.length).toBeLessThanOrEqual(4)
    expect([noticeOf(plan, 'failsafe-zone'), noticeOf(plan, 'rally-on-track')]).toEqual([
      undefined,
      expect.stringContaining('sortie 1'),
    ])
  })

  it('flank a small zone that stands before the rendezvous', () => {
    const project = farm([rectangle(60, 100, 300, 40)], ({ site, settings }) => {
      site.noFlyZones = [rectangle(198, 38, 24, 24)]
      site.roads = [[at(0, 0), at(360, 0)]]
      Object.assign(site, { start: at(0, 0), end: at(210, 0) })
      settings.ugv.speedMps = 4
    })
    const plan = makePlan(project, { iterations: 0 })
    const [rendezvous, ...further] = plan.sorties[0].failsafe.rally.map(frame.toLocal)
    expect(rendezvous.x).toBeCloseTo(210, 0)
    expect([further.some(({ x }) => x < 200), further.some(({ x }) => x > 220)]).toEqual([true, true])
    expect(planWarnings(project, plan)).toEqual([])
  })

  it('are not added in a no-landing zone', () => {
    const { plan } = planned((project) => {
      withZone(project)
      project.site.noLandingZones = [rectangle(700, -600, 200, 600)]
    })
    const further = plan.sorties[0].failsafe.rally.slice(1).map(frame.toLocal)
    expect(further.length).toBeGreaterThan(0)
    expect(further.filter(({ x, y }) => x > 700 && y > -600)).toEqual([])
  })

  it('give a diversion clear returns too', () => {
    const { project, plan } = planned(withHill)
    const [sortie] = plan.sorties
    const aircraft = { ...at(800, 0), altM: 580, home: takeoffOf(sortie), onWing: false, batteryWh: 300 }
    const diversion = new DiversionPlanner(project, plan).toUgv(aircraft, [{ ugv: 0, at: at(-800, -100), fixedInS: 0 }])
    const returns = copterReturns(diversion, diversionMission(project, sortie, diversion))
    expect(lowestM(returns, project.site.terrain)).toBeGreaterThanOrEqual(10)
  })
})

describe('a return that cannot be made clear', () => {
  it('is warned of with its sortie, zone and length', () => {
    const { plan } = planned(fromBase(withZone))
    const lengthM = Math.ceil(unsafeM(plan, 'zone'))
    expect(lengthM).toBeGreaterThan(1000)
    expect(noticeOf(plan, 'failsafe-zone')).toContain(`on ${lengthM} m of sortie 1 ("Quarry")`)
  })

  it.each(['Copter', 'PX4 multirotor'])('passes the ceiling rather than the ground, on %s', (name) => {
    const { plan } = planned(fromBase(withHill), AIRCRAFT[name])
    expect(unsafeM(plan, 'terrain')).toBe(0)
    expect(noticeOf(plan, 'failsafe-terrain')).toContain('above the ceiling')
  })

  it("is warned of where it leaves the site's fence", () => {
    const notch = [
      at(-1000, -200),
      at(1000, -200),
      at(1000, 200),
      at(-1000, 200),
      at(-1000, 0),
      at(-750, -20),
      at(-1000, -40),
    ]
    const { plan } = planned(fromBase(({ site }) => (site.fence = [notch])))
    expect(noticeOf(plan, 'failsafe-zone')).toContain("leave the project's fence")
  })
})

describe.each(Object.keys(AIRCRAFT))('the verifier, for %s,', (name) => {
  it.each([
    ['hill', withHill, 'failsafe-terrain'],
    ['zone', withZone, 'failsafe-zone'],
  ])('agrees about a %s, and finds it in a plan that hides it', (_, change, code) => {
    const { project, plan } = planned(change, AIRCRAFT[name])
    expect(planWarnings(project, plan)).toEqual([])
    for (const { failsafe } of plan.sorties) {
      failsafe.rally = [{ ...failsafe.rally[0], returnAltM: failsafe.rally[0].altM + 60 }]
      failsafe.unsafe = []
    }
    expect(planWarnings(project, plan)).toMatchObject([{ code, text: expect.stringContaining('does not mark it') }])
  })
})

describe('a plan that was saved without returns', () => {
  it('still verifies, keeps its flights, and gains returns and their warning once', () => {
    const { project, plan } = planned(fromBase(withZone))
    const saved = withoutFailsafes(plan)
    expect(verifyPlan(project, saved)).toEqual([])
    const opened = reopenPlan(project, saved)
    expect(opened.sorties.map(({ legs }) => legs)).toEqual(saved.sorties.map(({ legs }) => legs))
    expect(noticeOf(opened, 'failsafe-zone')).toContain('"Quarry"')
    expect(reopenPlan(project, opened)).toBe(opened)
  })
})

describe('what a plan needs of the failsafes', () => {
  it('is set by the far corner of a level site', () => {
    const { project, plan } = planned(fromBase(() => undefined))
    const { farthestM, returnWh, landingWh, highestM } = failsafeNeeds(project, plan)
    const { powerW, hoverPowerW, speedMps } = project.settings.uav
    expect(farthestM).toBeGreaterThan(1700)
    expect(farthestM).toBeLessThan(Math.hypot(1700, 160) + 1)
    expect(highestM).toBeCloseTo(80)
    expect(landingWh).toBeCloseTo(((20 + 80 / 1.5) * hoverPowerW) / 3600)
    expect(returnWh).toBeCloseTo(((farthestM / speedMps) * powerW + 5 * hoverPowerW) / 3600)
  })

  it("includes PX4's one return height, which a replan keeps", () => {
    const { project, plan } = planned(fromBase(withHill), AIRCRAFT['PX4 multirotor'])
    const { returnHeightM, highestM } = failsafeNeeds(project, plan)
    expect(returnHeightM).toBeGreaterThanOrEqual(180)
    expect(highestM).toBeGreaterThanOrEqual(returnHeightM)
    const nearby = plan.cells.filter(({ field }) => field === 0)
    const remainder = { cells: nearby, ugvs: plan.ugvStarts, batteryWh: project.settings.uav.batteryWh }
    const rest = makePlan(project, { iterations: 0, remainder, previous: plan })
    expect(failsafeNeeds(project, rest).returnHeightM).toBe(returnHeightM)
  })
})
