import { describe, expect, it } from 'vitest'
import { pairs } from '../../collections'
import { ahead, between, distance } from '../../geo/point'
import { groundHeightM } from '../../geo/terrain'
import { UAV_PRESETS } from '../../project/presets'
import { Random } from '../../random'
import { makePlan } from '../make-plan'
import { reopenPlan } from '../reopen-plan'
import { at, farm, frame, rectangle, terrainOf } from '../testing/farm'
import { verifyPlan } from '../verify/verify-plan'

const codesOf = ({ notices }) => notices.map(({ code }) => code)

/** The least height of the flight above any ground within 10 m of it. */
function leastClearanceM({ sorties }, terrain) {
  let least = Infinity
  for (const [a, b] of sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => pairs(points)))) {
    const [from, to] = [a, b].map(frame.toLocal)
    const steps = Math.floor(distance(from, to) / 3)
    for (let step = 0; step < steps; step++) {
      const altM = a.altM + ((b.altM - a.altM) * step) / steps
      for (let heading = 0; heading < 6; heading++) {
        const beside = frame.toLatLon(ahead(between(from, to, step / steps), heading, 10))
        least = Math.min(least, altM - groundHeightM(terrain, beside))
      }
    }
  }
  return least
}

describe('clearance sideways', () => {
  it.each([1, 2, 3, 4, 5, 6])('is kept from the cliff of seed %d', (seed) => {
    const random = new Random(seed)
    const [heightM, slant] = [random.between(100, 300), random.between(-2, 2)]
    const project = farm([rectangle(0, 0, 200, 120)], ({ site, settings }) => {
      site.terrain = [terrainOf((x, y) => 400 + (x - 100 + slant * (y - 60) > 0 ? heightM : 0))]
      settings.uav = { ...(seed % 2 ? UAV_PRESETS.multirotor : UAV_PRESETS.vtol), batteryWh: 900 }
      settings.survey = { ...settings.survey, spacingM: 40, height: { by: 'altitude', metres: random.between(12, 50) } }
    })
    const plan = makePlan(project, { iterations: 0 })
    expect(leastClearanceM(plan, project.site.terrain)).toBeGreaterThan(9.9)
    expect(codesOf(plan)).not.toContain('clearance-sideways')
  })

  const wall = (limits) =>
    farm([rectangle(0, 0, 300, 100)], ({ site, settings }) => {
      site.terrain = [terrainOf((x) => (x > 150 ? 800 : 400))]
      settings.uav.batteryWh = 900
      Object.assign(settings.limits, limits)
    })

  it('comes before the ceiling, with a warning', () => {
    expect(codesOf(makePlan(wall({}), { iterations: 0 }))).toContain('above-ceiling')
  })

  it('is a warning, and no bar, for a saved plan that breaks it', () => {
    const saved = makePlan(wall({ clearanceM: 0 }), { iterations: 0 })
    expect(verifyPlan(wall({}), saved)).toEqual([])
    expect(codesOf(reopenPlan(wall({}), saved))).toContain('clearance-sideways')
  })

  it('leaves no landing place on a road along the foot of a cliff', () => {
    const project = wall({})
    project.site.roads = [[at(133, 0), at(133, 100)]]
    expect(() => makePlan(project, { iterations: 0 })).toThrow(/nowhere to land.*within 10 m of a cliff/)
  })
})

describe('the slow end of a landing', () => {
  const hasty = (descentMps) =>
    farm([rectangle(0, 0, 100, 50)], ({ settings }) => Object.assign(settings.uav, { landingS: 0, descentMps }))

  it('is priced, whatever the profile allows for it', () => {
    const [top, ground] = makePlan(hasty(2), { iterations: 0 }).sorties[0].legs.at(-1).points
    expect(ground.timeS - top.timeS).toBeCloseTo(70 / 2 + 10 / 0.5)
  })

  it('is a warning, and no bar, for a saved plan that left it out', () => {
    const project = hasty(2)
    const saved = makePlan(project, { iterations: 0 })
    const ground = saved.sorties[0].legs.at(-1).points[1]
    ground.timeS = saved.durationS -= 15
    ground.batteryWh += (15 * project.settings.uav.hoverPowerW) / 3600
    expect(verifyPlan(project, saved)).toEqual([])
    expect(codesOf(reopenPlan(project, saved))).toContain('landing-too-quick')
  })
})
