import { describe, expect, it } from 'vitest'
import { courseBetween } from '../geo/earth'
import { withRange } from '../project/vehicles'
import { makePlan } from './make-plan'
import { takeoffOf } from './plan'
import { at, farm, rectangle } from './testing/farm'
import { verifyPlan } from './verify/verify-plan'

const passesOf = ({ sorties }) => sorties.flatMap(({ legs }) => legs).filter(({ kind }) => kind === 'pass')
const faultsOf = (...given) => verifyPlan(...given).map(({ text }) => text)

describe('single strips', () => {
  const strip = (y) => ({ name: 'Strip', ends: [at(0, y), at(400, y)] })

  it('are flown with no field at all', () => {
    const plan = makePlan(
      farm([], ({ site }) => (site.strips = [0, 30, 60].map(strip))),
      { iterations: 500 },
    )
    expect(plan.cells.map(({ field }) => field)).toEqual([null, null, null])
    expect(passesOf(plan)).toHaveLength(3)
  })

  it('stop at a no-fly zone, with a warning', () => {
    const project = farm([], ({ site }) =>
      Object.assign(site, { strips: [strip(0)], noFlyZones: [rectangle(180, -20, 40, 40)] }),
    )
    const plan = makePlan(project, { iterations: 500 })
    expect(plan.cells).toHaveLength(2)
    expect(plan.notices.map(({ code }) => code)).toContain('strip-cut')
  })

  it('are missed by the verifier when a plan leaves one out', () => {
    const project = farm([rectangle(0, 0, 400, 100)])
    const plan = makePlan(project, { iterations: 500 })
    project.site.strips = [strip(300)]
    expect(faultsOf(project, plan)).toEqual([expect.stringContaining('No pass flies the strip')])
  })
})

describe('the rest of a survey', () => {
  const project = farm([rectangle(0, 0, 500, 400)], ({ settings }) => {
    settings.uav = withRange(settings.uav, 4000)
    settings.ugv.count = 2
  })
  const whole = makePlan(project, { iterations: 500 })
  const remainder = { cells: whole.cells.slice(4), ugvs: [at(-2, 100), at(502, 300)], batteryWh: 10 }
  const rest = makePlan(project, { remainder, previous: whole, iterations: 500 })

  it('flies only what is left, from where the vehicles stand', () => {
    expect(rest.cells).toHaveLength(whole.cells.length - 4)
    for (const [ugv, start] of rest.ugvStarts.entries())
      expect(courseBetween(start, remainder.ugvs[ugv]).distanceM).toBeLessThan(1)
  })

  it('charges before its first take-off', () => {
    const { timeS, batteryWh } = takeoffOf(rest.sorties[0])
    expect(timeS).toBeGreaterThanOrEqual(((batteryWh - 10) * 3600) / project.settings.uav.recharge.powerW - 1e-6)
    expect(faultsOf(project, rest, { ...remainder, batteryWh: 0 })).toEqual([
      expect.stringContaining('The start needs'),
    ])
  })

  it('is never taken for a plan of the whole', () => {
    expect(faultsOf(project, rest).join()).toContain('The passes cover only')
    expect(faultsOf(project, rest, { ...remainder, cells: whole.cells }).join()).toContain('No pass flies')
  })
})

it('a search from an earlier plan is no worse than that plan, with no time to search', () => {
  const project = farm([rectangle(0, 0, 300, 200), rectangle(900, 0, 200, 300), rectangle(400, 600, 300, 200)])
  const previous = makePlan(project, { iterations: 40_000 })
  expect(makePlan(project, { previous, iterations: 0 }).durationS).toBeCloseTo(previous.durationS, 3)
  expect(makePlan(project, { iterations: 0 }).durationS).toBeGreaterThan(previous.durationS + 1)
})
