import { describe, expect, it } from 'vitest'
import { takeoffOf, touchdownOf, type Plan } from '../plan'
import { multirotorSite, pass, transit, vtolSite } from './testing/sites'
import { oneViolation, verdict } from './testing/verdict'

describe('a sound plan passes', () => {
  it.each([
    { lat: 47, lon: 8 },
    { lat: 70, lon: 179.995 },
    { lat: -70, lon: -179.9999 },
    { lat: 0, lon: 0 },
  ])('in wind and over hills at $lat, $lon', (origin) => {
    const site = multirotorSite(origin)
    site.sketch.project.settings.wind = { speedMps: 5, fromDeg: 60 }
    site.sketch.addTerrain(({ x, y }) => 300 + x / 5 + 2 * Math.sin(y / 30))
    expect(verdict(site)).toEqual([])
  })

  it('on the wing', () => expect(verdict(vtolSite())).toEqual([]))
})

describe('structure', () => {
  it.each<[RegExp, (plan: Plan) => unknown]>([
    [/sorties.0.legs.2.points.1.altM is malformed/, (plan) => (plan.sorties[0].legs[2].points[1].altM = NaN)],
    [/drives.0.endS is malformed/, (plan) => (plan.drives[0].endS = Infinity)],
    [/Sortie 1 jumps/, (plan) => (plan.sorties[0].legs[2].points[0].lat += 1e-5)],
    [/Sortie 1 jumps/, (plan) => (plan.sorties[0].legs[2].points[0].altM += 1)],
    [/Sortie 2 jumps/, (plan) => (plan.sorties[1].legs[2].points[0].batteryWh += 1)],
    [/Sortie 2 jumps/, (plan) => plan.sorties[1].legs.splice(3, 1)],
    [/Sortie 1 is not a take-off/, (plan) => (plan.sorties[0].legs[1].kind = 'wait')],
    [/Sortie 1 has no strip/, (plan) => (plan.sorties[0].legs[2].cell = 4)],
    [/Sortie 1 strays from the spot in its takeoff/, (plan) => (takeoffOf(plan.sorties[0]).lon += 1e-5)],
    [/Sortie 1 goes back in time/, (plan) => (plan.sorties[0].legs[2].points[1].timeS = 0)],
    [/Sortie 1 begins before/, (plan) => (takeoffOf(plan.sorties[0]).timeS = -1)],
    [/Sortie 2 uses a UGV/, (plan) => (plan.sorties[1].landingUgv = 1)],
    [/Drive 1 uses a UGV/, (plan) => (plan.drives[0].ugv = 1)],
    [/Drive 1 serves a sortie/, (plan) => (plan.drives[0].sortie = 2)],
    [/Drive 3 is out of order/, (plan) => (plan.drives[2].startS = 0)],
    [/0 stops for 2 sorties/, (plan) => plan.stops.pop()],
    [/Stop 1 does not last/, (plan) => plan.stops[0].endS++],
    [/Stop 1 is shorter/, (plan) => plan.stops[0].chargeS++],
    [/strip belongs to no field/, (plan) => (plan.cells[0].field = 1)],
    [/ground is wrongly marked/, (plan) => (plan.ground = 'terrain')],
    [/track is wrongly marked/, (plan) => (plan.track = 'roads')],
    [/claims to take/, (plan) => plan.durationS--],
  ])('%s', (pattern, tamper) => {
    const violations = verdict(multirotorSite(), tamper)
    expect(violations).toEqual(oneViolation(pattern))
    expect(violations[0]).toMatch(/^structure/)
  })
})

describe('time and energy', () => {
  it('are those of the rules, worked out on paper', () => {
    const site = multirotorSite()
    const { settings } = site.sketch.project
    site.sketch.project.site.fields = [site.sketch.box(0, -20, 400, 20)]
    site.flights = [{ from: [0, 0], steps: [pass([400, 0]), transit([0, 0])], waitS: 10 }]
    settings.wind = { speedMps: 6, fromDeg: 90 }
    Object.assign(settings.uav, { speedMps: 10, powerW: 360, hoverPowerW: 720, climbPowerW: 1080, turnS: 3 })
    Object.assign(settings.uav, { climbMps: 4, descentMps: 2, takeoffS: 5, landingS: 12, batteryWh: 100 })
    // Hover: 25 s up, a 3 s corner, a 10 s wait and 52 s down make 18 Wh. Level: 100 s + 25 s make 12.5 Wh. Climb: 2 Wh.
    settings.uav.reserve = 0.67499
    expect(verdict(site, (plan) => expect(plan.durationS).toBeCloseTo(215, 2))).toEqual([])
    settings.uav.reserve = 0.67501
    expect(verdict(site)).toEqual(oneViolation(/^reserve: Sortie 1 is into its reserve/))
  })

  it('judge the reserve by the replay, though the claims be within their tolerance', () => {
    const site = vtolSite()
    const { uav } = site.sketch.project.settings
    const violations = verdict(site, (plan) => {
      touchdownOf(plan.sorties[0]).batteryWh += 0.2
      uav.reserve = (touchdownOf(plan.sorties[0]).batteryWh - 0.1) / uav.batteryWh
    })
    expect(violations).toEqual(oneViolation(/^reserve: .* lands 0.100 Wh below/))
  })

  it.each([
    ['landingS', 3, /claims: Sortie 1 reaches/],
    ['climbPowerW', 200, /claims: Sortie 1 has/],
  ] as const)('catch a plan that was priced with another %s', (key, change, pattern) => {
    const site = vtolSite()
    const violations = verdict(site, () => (site.sketch.project.settings.uav[key] += change))
    expect(violations.join()).toMatch(pattern)
  })

  it('catch a plan that forgot the wind, or its corners', () => {
    for (const change of [{ wind: { speedMps: 3, fromDeg: 90 } }, { turnS: 5 }]) {
      const site = multirotorSite()
      const { settings } = site.sketch.project
      const violations = verdict(site, () => Object.assign('wind' in change ? settings : settings.uav, change))
      expect(violations).toEqual([1, 2].map((sortie) => expect.stringContaining(`claims: Sortie ${sortie}`)))
    }
  })

  it.each([0, 90])('refuse a wind from %i° that the aircraft cannot beat', (fromDeg) => {
    const site = vtolSite()
    const violations = verdict(site, () => (site.sketch.project.settings.wind = { speedMps: 19, fromDeg }))
    expect(violations).toEqual(oneViolation(/^wind: Sortie 1 makes no headway/))
  })
})

describe('recharge', () => {
  const addWh = (plan: Plan, sortie: number, wh: number) =>
    plan.sorties[sortie].legs.forEach((leg) => leg.points.forEach((point) => (point.batteryWh += wh)))

  it.each<[RegExp, (plan: Plan) => unknown]>([
    [/Stop 1 needs .* to charge/, (plan) => plan.stops[0].chargeS--],
    [/Stop 1 adds .* but the battery gains/, (plan) => plan.stops[0].chargedWh--],
  ])('%s', (pattern, tamper) => expect(verdict(multirotorSite(), tamper)).toEqual(oneViolation(pattern)))

  it('cannot overfill the battery', () => {
    const overfull = verdict(multirotorSite(), (plan) => [addWh(plan, 0, 1), plan.stops[0].chargedWh--])
    expect(overfull[0]).toMatch(/The start ends with .* more than the battery holds/)
    const site = multirotorSite()
    const violations = verdict(site, (plan) => {
      site.sketch.project.settings.uav.recharge = { kind: 'charge', powerW: 9000 }
      addWh(plan, 1, 1)
      plan.stops[0].chargedWh++
    })
    expect(violations).toEqual(oneViolation(/^recharge: .* more than the battery holds/))
  })

  it('swaps in a full battery, in its time, while parked', () => {
    const site = multirotorSite()
    site.sketch.project.settings.uav.recharge = { kind: 'swap', seconds: 60 }
    expect(verdict(site)).toEqual([])
    expect(verdict(site, (plan) => plan.stops[0].chargeS--)).toEqual(oneViolation(/needs 60 s to swap/))
    expect(verdict(site, (plan) => [addWh(plan, 1, -1), plan.stops[0].chargedWh--])).toEqual(oneViolation(/not full/))
    expect(verdict(site, (plan) => plan.drives[1].startS--)).toEqual(oneViolation(/^ugv-timing: .* battery swap/))
  })
})
