import { describe, expect, it } from 'vitest'
import type { Plan } from '../plan'
import { multirotorSite, pass, transit } from './testing/sites'
import type { At } from './testing/sketch'
import { oneViolation, verdict } from './testing/verdict'

const landingS = (plan: Plan) => plan.sorties[0].legs.at(-1)?.points[0].timeS ?? NaN

describe('UGV timing', () => {
  it.each<[RegExp, (plan: Plan) => unknown]>([
    [/must stand still .* for the take-off of sortie 1/, (plan) => (plan.drives[0].startS -= 0.01)],
    [/must stand still .* for the landing of sortie 1/, (plan) => (plan.drives[0].endS = landingS(plan) - 29.99)],
    [/Drive 1 needs 35 s for its 70 m/, (plan) => (plan.drives[0].endS -= 0.01)],
    [/Drive 1 is 70 m long, but claims 71 m/, (plan) => plan.drives[0].lengthM++],
    [/stands at .* for the landing of sortie 2/, (plan) => plan.drives.pop()],
    [/Drive 2 is not the drive to sortie 2/, (plan) => (plan.drives[1].kind = 'drive')],
    [/Drive 1 is not the ride to sortie 1/, (plan) => (plan.drives[0].kind = 'ride')],
    [/uses 2 UGVs, and there are 1/, (plan) => plan.ugvStarts.push(plan.ugvStarts[0])],
    [/Drive 2 does not begin where/, (plan) => (plan.drives[1].path[0].lon -= 3e-6) && plan.drives[1].endS++],
  ])('%s', (pattern, tamper) => {
    const violations = verdict(multirotorSite(), tamper)
    expect(violations).toEqual(oneViolation(pattern))
    expect(violations[0]).toMatch(/^ugv-timing/)
  })

  it('lets the UGV arrive exactly on its margin', () => {
    expect(verdict(multirotorSite(), (plan) => (plan.drives[0].endS = landingS(plan) - 30.001))).toEqual([])
  })

  it('goes by the replay when the aircraft would arrive sooner than the plan says', () => {
    const site = multirotorSite()
    const violations = verdict(site, (plan) => {
      plan.drives[0].endS = landingS(plan) - 30.1
      site.sketch.project.settings.uav.speedMps *= 1.005
    })
    expect(violations).toEqual(oneViolation(/must stand still/))
  })

  it('does not let a ride begin before touchdown', () => {
    expect(verdict(multirotorSite(), (plan) => plan.drives[1].startS--)).toContainEqual(
      expect.stringMatching(/must stand still .* for the landing of sortie 1/),
    )
  })

  it('waives the margin for a UGV that has not moved since the take-off', () => {
    const site = multirotorSite()
    site.sketch.project.settings.ugv.marginS = 5000
    site.flights[0].steps[4] = transit([0, 0])
    site.flights[1].steps[4] = transit([0, 80])
    expect(verdict(site)).toEqual([])
    site.flights[1].steps[4] = transit([0, 81])
    expect(verdict(site)).toEqual(oneViolation(/must stand still .* landing of sortie 2/))
  })

  it('lets a second UGV meet the aircraft, which must then leave from that one', () => {
    const site = multirotorSite()
    site.sketch.project.settings.ugv.count = 2
    const handOver = (plan: Plan) => {
      plan.ugvStarts.push(plan.drives[0].path[1])
      plan.drives.shift()
      for (const drive of plan.drives) drive.ugv = 1
      plan.sorties[0].landingUgv = plan.sorties[1].takeoffUgv = plan.sorties[1].landingUgv = 1
    }
    expect(verdict(site, handOver)).toEqual([])
    expect(verdict(site, (plan) => [handOver(plan), (plan.sorties[1].takeoffUgv = 0)])).toContainEqual(
      expect.stringMatching(/Sortie 2 takes off from another UGV/),
    )
  })

  it('never moves a base', () => {
    const site = multirotorSite()
    site.sketch.project.settings.ugv.kind = 'base'
    expect(verdict(site)).toEqual(oneViolation(/moves a fixed base/))
  })
})

describe('the UGV route', () => {
  const withRoads = (...roads: At[][]) => {
    const site = multirotorSite()
    site.sketch.project.site.roads = roads.map((road) => road.map(site.sketch.place))
    return site
  }
  const northwards = (x: number, fromY: number, toY: number): At[] => [
    [x, fromY],
    [x, toY],
  ]

  it('keeps within 3 m of the roads between its vertices too', () => {
    expect(verdict(withRoads(northwards(2.9, 0, 160)))).toEqual([])
    expect(verdict(withRoads(northwards(0, 0, 30), northwards(0, 35, 160)))).toEqual([])
    expect(verdict(withRoads(northwards(0, 0, 30), northwards(0, 37, 160)))).toEqual(
      oneViolation(/^ugv-route: Drive 1 goes off the roads at 47.00030/),
    )
  })

  it('takes off and lands on the roads, unless from a base', () => {
    const site = withRoads(northwards(-50, 0, 160))
    site.sketch.project.site.fields = [site.sketch.box(0, -20, 400, 20)]
    site.flights = [{ from: [0, 0], steps: [pass([400, 0]), transit([0, 0])] }]
    expect(verdict(site)).toEqual([...oneViolation(/begins off the roads/), ...oneViolation(/ends off the roads/)])
    site.sketch.project.settings.ugv.kind = 'base'
    expect(verdict(site)).toEqual([])
  })

  it('without roads, crosses no field, even by a hole', () => {
    const site = multirotorSite()
    site.flights[0].via = [[0.5, 40]]
    site.sketch.project.site.fields[0].holes = [{ ...site.sketch.box(0.01, 1, 5, 69), noFly: false }]
    expect(verdict(site)).toEqual(oneViolation(/^ugv-route: Drive 1 crosses the field "Box"/))
  })

  it('without roads, crosses no no-fly zone', () => {
    const site = multirotorSite()
    site.flights[0].via = [[-40, 35]]
    site.sketch.project.site.noFlyZones = [site.sketch.box(-35, 0, -30, 70)]
    expect(verdict(site)).toEqual(oneViolation(/^ugv-route: Drive 1 crosses the no-fly zone "/))
  })
})

describe('start and end', () => {
  it.each([
    ['start', [-49, 0], []],
    ['start', [-51, 0], oneViolation(/^start-and-end: UGV 1 begins/)],
    ['end', [-49, 150], []],
    ['end', [-51, 150], oneViolation(/^start-and-end: The aircraft finishes/)],
  ] as const)('a fixed %s at %j', (key, [x, y], expected) => {
    const site = multirotorSite()
    site.sketch.project.site[key] = site.sketch.place([x, y])
    expect(verdict(site)).toEqual(expected)
  })

  it('counts a ride to the end, in place and in time', () => {
    const site = multirotorSite()
    const end = { ...site.sketch.place([-200, 150]), altM: 0 }
    site.sketch.project.site.end = end
    const ride = (plan: Plan) => {
      const [startS, path] = [plan.durationS, [plan.drives[2].path[1], end]]
      plan.drives.push({ kind: 'ride', ugv: 0, sortie: 2, startS, endS: startS + 100, lengthM: 200, path })
    }
    expect(verdict(site, (plan) => [ride(plan), (plan.durationS += 100)])).toEqual([])
    expect(verdict(site, ride)).toEqual(oneViolation(/claims to take/))
  })
})
