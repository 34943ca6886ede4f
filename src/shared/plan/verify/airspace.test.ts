import { describe, expect, it } from 'vitest'
import { touchdownOf } from '../plan'
import { measureCoverage } from './coverage'
import { brake, glide, halfTurn, multirotorSite, pass, takeWing, transit, vtolSite, wingPass } from './testing/sites'
import type { At, Step } from './testing/sketch'
import { oneViolation, verdict } from './testing/verdict'

describe('coverage', () => {
  it('allows half a per cent to be missed, and no more', () => {
    const site = multirotorSite()
    const { sketch } = site
    sketch.project.site.fields = [sketch.box(0, 0, 400, 160.7)]
    expect(verdict(site)).toEqual([])
    sketch.project.site.fields = [sketch.box(0, 0, 400, 160.9)]
    expect(verdict(site)).toEqual(
      oneViolation(/^coverage: The passes cover only 99.4% of "Box". The largest gap is by 47.0014/),
    )
  })

  it('counts what is flown as a pass, not what the cells claim', () => {
    const site = multirotorSite({ lat: 65, lon: 179.996 })
    const plan = site.sketch.plan(site.flights)
    expect(measureCoverage(site.sketch.project, plan)).toBe(1)
    plan.sorties[0].legs[4].kind = 'transit'
    expect(measureCoverage(site.sketch.project, plan)).toBeCloseTo(0.75, 3)
  })

  it('judges each field alone, however far from the rest', () => {
    const site = multirotorSite()
    site.sketch.project.site.fields.push({ ...site.sketch.box(590e3, 0, 590e3 + 5, 5), name: 'Plot' })
    expect(verdict(site)).toEqual(oneViolation(/only 0% of "Plot"/))
  })

  it('exempts holes, and the ground by a no-fly zone, which the total still counts as missed', () => {
    const site = multirotorSite()
    const { sketch } = site
    sketch.project.site.fields = [sketch.box(0, 0, 400, 200)]
    sketch.project.site.fields[0].holes = [{ ...sketch.box(0.5, 160, 399.5, 199.5), noFly: false }]
    expect(verdict(site)).toEqual([])
    sketch.project.site.fields[0].holes = []
    sketch.project.site.noFlyZones = [sketch.box(0, 200, 400, 300)]
    expect(verdict(site)).toEqual([])
    expect(measureCoverage(sketch.project, sketch.plan(site.flights))).toBeCloseTo(0.8, 3)
    sketch.project.site.noFlyZones = [sketch.box(0, 202, 400, 300)]
    expect(verdict(site)).toEqual(oneViolation(/^coverage/))
  })
})

describe('zones', () => {
  it.each([
    [15, 14.95, 0],
    [15, 14.8, 1],
    [0, 0, 0],
    [0, -0.3, 1],
  ])('with a margin of %d m, a pass %d m from a zone makes %i violations', (marginM, gapM, count) => {
    const site = vtolSite()
    site.sketch.project.settings.limits.noFlyMarginM = marginM
    site.sketch.project.site.noFlyZones = [site.sketch.box(200, gapM, 201, 30)]
    expect(verdict(site)).toEqual(Array(count).fill(expect.stringMatching(/^zones: Sortie 1 comes within/)))
  })

  it('leave room to overshoot where a VTOL leaves the wing', () => {
    const site = vtolSite()
    site.sketch.project.site.noFlyZones = [site.sketch.box(-300, 100, -205, 140)]
    expect(verdict(site)).toEqual([])
    site.sketch.project.site.noFlyZones = [site.sketch.box(-300, 100, -200, 140)]
    expect(verdict(site)).toEqual(oneViolation(/^zones: Sortie 1 leaves the wing with no room to overshoot/))
  })

  it('leave a wing room to swing wide of a turn', () => {
    const site = vtolSite()
    site.sketch.project.site.noFlyZones = [site.sketch.box(500, 40, 600, 80)]
    expect(verdict(site)).toEqual([])
    site.sketch.project.site.noFlyZones = [site.sketch.box(498, 40, 600, 80)]
    expect(verdict(site)).toEqual(oneViolation(/^zones: Sortie 1 turns on the wing within 39 m/))
  })

  it('catch a sortie wholly inside one', () => {
    const site = vtolSite()
    site.sketch.project.site.noFlyZones = [site.sketch.box(-900, -900, 900, 900)]
    expect(verdict(site)[0]).toMatch(/^zones/)
  })

  it('include a hole only when it is marked no-fly', () => {
    const site = vtolSite()
    const hole = { ...site.sketch.box(200, -10, 220, 10), noFly: false }
    site.sketch.project.site.fields[0].holes = [hole]
    expect(verdict(site)).toEqual([])
    hole.noFly = true
    expect(verdict(site)).toEqual(oneViolation(/^zones/))
  })

  it('forbid take-offs and landings in a no-landing zone, but not flight over it', () => {
    const site = multirotorSite()
    site.sketch.project.site.noLandingZones = [site.sketch.box(-10, 10, 10, 90)]
    expect(verdict(site)).toEqual([
      ...oneViolation(/^zones: Sortie 1 lands in/),
      ...oneViolation(/^zones: Sortie 2 takes off in/),
    ])
  })
})

describe('modes', () => {
  const withStep = (index: number, ...steps: Step[]) => {
    const site = vtolSite()
    site.flights[0].steps.splice(index, 1, ...steps)
    return site
  }

  it.each<[RegExp, number, Step[]]>([
    [/changes mode with no transition/, 0, [transit([0, 0])]],
    [/changes mode with no transition for its landing/, 4, [glide([-150, 120])]],
    [/does not change mode/, 4, [brake([-150, 120]), brake([-150, 320])]],
    [/no straight run of 150 m/, 4, [brake([-149, 120])]],
    [/no straight run of 150 m/, 4, [brake([-100, 120], [-200, 125])]],
    [/turns 45.0° on the wing/, 2, [glide(...halfTurn(400, 0, 60, 4))]],
    [/turns 30.0° .* allows 15.5°/, 4, [glide([-0.866, 119.5]), brake([-100.866, 119.5 - 173.2])]],
    [/climbs 4 m on the wing/, 1, [wingPass([10, 0, 84], [400, 0])]],
    [/descends 4 m on the wing/, 1, [wingPass([10, 0, 76], [400, 0])]],
  ])('%s', (pattern, index, steps) => {
    expect(verdict(withStep(index, ...steps)).filter((line) => line.startsWith('modes'))).toEqual(oneViolation(pattern))
  })

  it('catch a turn that is tighter than the radius', () => {
    const site = vtolSite()
    Object.assign(site.sketch.project.settings.uav.fixedWing ?? {}, { turnRadiusM: 61 })
    expect(verdict(site)).toEqual(oneViolation(/^modes: Sortie 1 turns 30.0° .* radius of 61 m allows 29.5°/))
  })

  it('see through vertices that only follow the terrain', () => {
    const turn: At[] = [[400, 0], ...halfTurn(400, 0, 60)]
    const split = turn.slice(1).flatMap(([x, y], before): At[] => {
      const [fromX, fromY] = turn[before]
      return [
        [fromX + (x - fromX) / 10, fromY + (y - fromY) / 10],
        [x, y],
        [x, y],
      ]
    })
    expect(verdict(withStep(2, glide(...split)))).toEqual([])
  })

  it('let a VTOL turn on the spot between two transitions', () => {
    const site = withStep(2, brake([550, 0]), transit([550, 120]), takeWing([400, 120]))
    expect(verdict(site)).toEqual([])
  })

  it('need a wing', () => {
    const site = vtolSite()
    expect(verdict(site, () => delete site.sketch.project.settings.uav.fixedWing)).toContainEqual(
      expect.stringMatching(/^modes: .* the aircraft has none/),
    )
  })
})

describe('height', () => {
  it.each([
    [85, {}, undefined],
    [85.3, {}, /85.3 m above the ground .* at most 85 m/],
    [74.7, {}, /at least 75 m/],
    [83, { ceilingM: 82 }, /at most 82 m/],
    [77, { clearanceM: 78 }, /at least 78 m/],
  ])('of %d m under the limits %o', (heightM, limits, pattern) => {
    const site = multirotorSite()
    site.flights[0].steps[1] = pass([200, 20, heightM], [400, 20])
    Object.assign(site.sketch.project.settings.limits, limits)
    expect(verdict(site)).toEqual(pattern ? oneViolation(pattern) : [])
  })

  it('finds a knoll one node wide between two waypoints', () => {
    const site = vtolSite()
    site.sketch.addTerrain(({ x, y }) => (Math.hypot(x - 200, y) < 5 ? 105.5 : 100))
    expect(verdict(site)).toEqual(oneViolation(/^height: Sortie 1 is 74.5\d* m above the ground/))
  })

  it('finds the crest inside a cell of the grid', () => {
    const site = multirotorSite()
    const { sketch } = site
    const [northWest, southEast] = [sketch.place([-100, 500]), sketch.place([500, -100])]
    const [latStep, lonStep] = [northWest.lat - southEast.lat, southEast.lon - northWest.lon]
    const saddle = { north: northWest.lat, west: northWest.lon, latStep, lonStep, heightsM: [30, 0, 0, 30] }
    sketch.project.site.terrain = [{ name: 'Saddle', rows: 2, columns: 2, ...saddle }]
    sketch.project.site.fields = [sketch.box(195, 195, 205, 205)]
    site.flights = [{ from: [0, 0], steps: [pass([400, 400]), transit([0, 0])] }]
    expect(verdict(site)).toEqual(oneViolation(/is 73.3\d m above the ground/))
  })

  it('wants the landing on the ground', () => {
    const violations = verdict(vtolSite(), (plan) => (touchdownOf(plan.sorties[0]).altM = 1))
    expect(violations).toEqual(oneViolation(/^height: Sortie 1 is 1 m above the ground .* at most 0 m/))
  })

  it('wants a warning where there is no terrain, or a gap in it', () => {
    const site = vtolSite()
    expect(verdict(site, (plan) => plan.notices.pop())).toEqual(oneViolation(/^height: .* flown with no terrain/))
    site.sketch.addTerrain(({ x }) => (Math.abs(x - 200) < 5 ? null : 100))
    expect(verdict(site)).toEqual(oneViolation(/^height: Sortie 1 has no terrain at/))
    expect(verdict(site, (plan) => plan.notices.push({ level: 'warning', code: 'terrain-missing', text: '' }))).toEqual(
      [],
    )
  })
})
