import { describe, expect, test } from 'vitest'
import { sumBy } from '../collections'
import { courseBetween, formatLatLon, lineLengthM } from '../geo/earth'
import { sortieMission } from '../mission/sortie-mission'
import { driveMission } from '../mission/drive-mission'
import { UAV_PRESETS, UGV_PRESETS } from '../project/presets'
import { withRange } from '../project/vehicles'
import { makePlan } from './make-plan'
import { planSchema, takeoffOf, touchdownOf } from './plan'
import { at, farm, frame, rectangle, terrainOf } from './testing/farm'
import { randomProject } from './testing/random-project'
import { planWithRemedies } from './testing/remedies'

// Every plan here has passed the verifier, so these tests ask only what the rules leave open.
const plan = (fields, change?) => makePlan(farm(fields, change), { iterations: 6000 })
const legsOf = ({ sorties }, kind) => sorties.flatMap(({ legs }) => legs).filter((leg) => leg.kind === kind)
const codesOf = ({ notices }) => notices.map(({ code }) => code)
const vtol = ({ settings }) => (settings.uav = UAV_PRESETS.vtol)
const ranged =
  (metres) =>
  ({ settings }) =>
    (settings.uav = withRange(settings.uav, metres))
const both =
  (...changes) =>
  (project) =>
    changes.forEach((change) => change(project))
const eastness = ({ cells: [{ a, b }] }) => Math.abs(Math.sin((courseBetween(a, b).bearingDeg * Math.PI) / 180))

describe('strips', () => {
  test.each([
    [47, 63],
    [63, 47],
  ])('a %d × %d m field at 11 m spacing gets 5 strips along its long side', (widthM, heightM) => {
    const { cells } = plan([rectangle(0, 0, widthM, heightM)], ({ settings }) => (settings.survey.spacingM = 11))
    expect(cells.map(({ a, b }) => Math.round(courseBetween(a, b).distanceM))).toEqual([63, 63, 63, 63, 63])
  })

  test.each([
    [0, 1],
    [90, 0],
  ])('in a wind from %d° a square field is flown across it', (fromDeg, expected) => {
    const windy = plan([rectangle(0, 0, 500, 500)], ({ settings }) => (settings.wind = { speedMps: 7, fromDeg }))
    expect(eastness(windy)).toBeCloseTo(expected, 1)
  })

  test('a square on a hillside is flown along its contours', () => {
    expect(
      eastness(plan([rectangle(0, 0, 500, 500)], ({ site }) => (site.terrain = [terrainOf((x) => 500 + x / 4)]))),
    ).toBeCloseTo(0, 1)
  })

  test('a hole is flown over unless it is marked no-fly', () => {
    const withHole = (noFly) => ({
      ...rectangle(0, 0, 900, 100),
      holes: [{ outline: rectangle(400, 5, 100, 90).outline, noFly }],
    })
    expect(plan([withHole(true)]).durationS).toBeGreaterThan(plan([withHole(false)]).durationS)
  })
})

describe('sorties', () => {
  test('a strip longer than the range is resumed with an overlap, and batteries are used up', () => {
    const { cells, sorties } = plan(
      [rectangle(0, 0, 9000, 30)],
      both(ranged(4000), ({ settings }) => (settings.ugv.speedMps = 12)),
    )
    const passes = legsOf({ sorties }, 'pass')
    expect([cells.length, sorties.length]).toEqual([1, 4])
    expect(sumBy(passes, ({ points }) => lineLengthM(points))).toBeCloseTo(9000 + 3 * 20, 0)
    const { batteryWh, reserve } = withRange(UAV_PRESETS.multirotor, 4000)
    expect(touchdownOf(sorties.at(-1)).batteryWh).toBeLessThan((reserve + 0.01) * batteryWh)
  })

  test('a swap takes its fixed time and gives a full battery', () => {
    const swapped = plan(
      [rectangle(0, 0, 800, 700)],
      ({ settings }) => (settings.uav.recharge = { kind: 'swap', seconds: 90 }),
    )
    expect(swapped.stops.map(({ chargeS }) => chargeS)).toEqual([90])
    expect(takeoffOf(swapped.sorties[1]).batteryWh).toBeCloseTo(UAV_PRESETS.multirotor.batteryWh)
  })

  test('a VTOL takes to the wing for a large field and not for a garden', () => {
    expect(new Set(legsOf(plan([rectangle(0, 0, 1500, 300)], vtol), 'pass').map(({ mode }) => mode))).toEqual(
      new Set(['fixed-wing']),
    )
    expect(legsOf(plan([rectangle(0, 0, 40, 30)], vtol), 'transition')).toEqual([])
  })

  test('a VTOL keeps the wing for most of a strip that ends at a no-fly zone', () => {
    const passes = legsOf(
      plan(
        [rectangle(0, 0, 2500, 200)],
        both(vtol, ({ site }) => (site.noFlyZones = [rectangle(2500, -900, 200, 2000)])),
      ),
      'pass',
    )
    const metres = (mode) => sumBy(passes, (pass) => (pass.mode === mode ? lineLengthM(pass.points) : 0))
    expect(metres('fixed-wing')).toBeGreaterThan(10 * metres('multirotor'))
  })

  test('sorties and drives are divided to fit a small mission capacity', () => {
    const project = farm([rectangle(0, 0, 400, 350)], ({ site, settings }) => {
      settings.uav.missionCapacity = settings.ugv.missionCapacity = 30
      site.roads = [Array.from({ length: 80 }, (_, step) => at(-10 - 20 * step, 10 * (step % 2)))]
      site.end = site.roads[0].at(-1)
    })
    const { sorties, drives } = makePlan(project, { iterations: 6000 })
    expect(Math.min(sorties.length, drives.length)).toBeGreaterThan(2)
    sorties.forEach((_, index) => sortieMission(project, { sorties, drives }, index))
    drives.forEach((_, index) => driveMission(project, { sorties, drives }, index))
  })
})

test('a wing comes out of each turn or transition a lead-in before its pass', () => {
  const [{ legs }] = plan([rectangle(0, 0, 1200, 300)], vtol).sorties
  const turns = legs.filter((leg, index) => legs[index + 1]?.kind === 'pass' && legs[index + 1].mode === 'fixed-wing')
  expect(turns.length).toBeGreaterThan(3)
  for (const { points } of turns) expect(lineLengthM(points)).toBeCloseTo(UAV_PRESETS.vtol.fixedWing.leadInM, 1)
})

describe('UGVs', () => {
  const corridor = [rectangle(0, 0, 6000, 30)]
  const slow = (count) => both(ranged(5000), ({ settings }) => Object.assign(settings.ugv, { speedMps: 1, count }))

  test('more UGVs and faster ones shorten a plan that the UGV holds up', () => {
    const one = plan(corridor, slow(1))
    expect(plan(corridor, slow(3)).durationS).toBeLessThan(0.7 * one.durationS)
    expect(
      plan(
        corridor,
        both(slow(1), ({ settings }) => (settings.ugv.speedMps = 5)),
      ).durationS,
    ).toBeLessThan(0.7 * one.durationS)
  })

  test('a plan with no wait needs as many UGVs as it uses', () => {
    const relay = plan(corridor, slow(3))
    expect(legsOf(relay, 'wait')).toEqual([])
    expect([relay.ugvStarts.length, relay.ugvsForNoWait]).toEqual([3, 3])
  })

  test('a far field is reached by a ride', () => {
    const { drives } = plan([rectangle(0, 0, 200, 200), rectangle(20_000, 0, 200, 200)])
    expect(Math.max(...drives.filter(({ kind }) => kind === 'ride').map(({ lengthM }) => lengthM))).toBeGreaterThan(
      15_000,
    )
  })

  test('a base never moves, and stands where it is put even inside a field', () => {
    const based = plan([rectangle(0, 0, 800, 700)], ({ site, settings }) => {
      settings.ugv = UGV_PRESETS.base
      site.start = at(400, 300)
    })
    expect(based.drives).toEqual([])
    for (const sortie of based.sorties)
      expect(courseBetween(touchdownOf(sortie), at(400, 300)).distanceM).toBeLessThan(0.01)
  })

  test('of roads that do not meet, the part by the field is used and the plan says so', () => {
    const planned = plan(
      [rectangle(0, 0, 300, 300)],
      ({ site }) =>
        (site.roads = [
          [at(-9000, 2000), at(9000, 2000)],
          [at(-20, 0), at(-20, 300)],
        ]),
    )
    expect(frame.toLocal(planned.ugvStarts[0]).x).toBeCloseTo(-20, 1)
    expect(codesOf(planned)).toEqual(['terrain-none', 'roads-disconnected'])
  })
})

describe('notices', () => {
  const field = [rectangle(0, 0, 600, 200)]

  test('a bare field is planned with its assumptions stated', () => {
    expect(codesOf(plan(field))).toEqual(['terrain-none', 'track-assumed'])
  })

  test('a tailwind can outrun a camera that keeps up in still air', () => {
    const camera = ({ settings }) => (settings.camera.minIntervalS = 1.8)
    expect(codesOf(plan(field, camera))).not.toContain('camera-too-slow')
    const windy = plan(
      [rectangle(0, 0, 2000, 60)],
      both(camera, ({ settings }) => (settings.wind = { speedMps: 3, fromDeg: 90 })),
    )
    expect(codesOf(windy)).toContain('camera-too-slow')
  })

  test('a void in the terrain gives a warning and the height beside it, not zero', () => {
    const planned = plan(field, ({ site }) => (site.terrain = [terrainOf((x) => (x > 300 ? null : 900))]))
    expect(codesOf(planned)).toContain('terrain-missing')
    for (const { points } of legsOf(planned, 'pass')) for (const { altM } of points) expect(altM).toBeCloseTo(980)
  })

  test('a field that a zone swallows is named', () => {
    const planned = plan(
      [...field, rectangle(1000, 0, 50, 50, 'Paddock')],
      ({ site }) => (site.noFlyZones = [rectangle(950, -50, 150, 150)]),
    )
    expect(planned.notices.find(({ code }) => code === 'field-skipped').text).toContain('"Paddock"')
  })
})

describe('refusals', () => {
  const field = [rectangle(0, 0, 200, 200, 'Top field')]

  test('a self-crossing outline is refused with the place', () => {
    const bowTie = { name: 'Bow', outline: [at(0, 0), at(200, 200), at(200, 0), at(0, 200)], holes: [] }
    expect(() => plan([bowTie])).toThrow(`The outline of "Bow" crosses itself at ${formatLatLon(at(100, 100))}`)
  })

  test.each([
    [/cannot beat a wind of 9.5 m\/s.*10.5 m\/s/, ({ settings }) => (settings.wind.speedMps = 9.5)],
    [/130 m is above the ceiling of 120 m/, ({ settings }) => (settings.survey.height.metres = 130)],
    [/Taking off to 80 m and landing take/, ranged(900)],
    [
      /"Top field".* is 8\d\d\d m from the nearest place to land/,
      ({ site }) => (site.roads = [[at(-8000, 0), at(-8000, 100)]]),
    ],
    [/nowhere to land/, ({ site }) => (site.noLandingZones = [rectangle(-100, -100, 400, 400)])],
    [/The start at .* is 10\d m from the field edges/, ({ site }) => (site.start = at(100, 100))],
  ])('the binding limit is named: %s', (words, change) => {
    expect(() => plan(field, change)).toThrow(words)
  })

  test('too many strips are refused before any is cut', () => {
    expect(() => plan([rectangle(0, 0, 90_000, 90_000)], ({ settings }) => (settings.survey.spacingM = 1))).toThrow(
      /the limit is 5000/,
    )
  })
})

test('a seed and an iteration budget repeat, and better plans are reported on the way', () => {
  const project = farm([rectangle(0, 0, 500, 300), rectangle(600, 100, 200, 600)])
  const reported = []
  const first = makePlan(project, { iterations: 20_000, onPlan: ({ durationS }) => reported.push(durationS) })
  expect(makePlan(project, { iterations: 20_000 })).toEqual(first)
  expect(reported[0]).toBeGreaterThanOrEqual(first.durationS)
})

test.each(Array.from({ length: 16 }, (_, index) => 1001 + index))(
  'random site %d gets a sound plan, or advice that leads to one',
  (seed) => {
    const { plan } = planWithRemedies(randomProject(seed), { iterations: 2000 })
    expect(planSchema.parse(plan)).toEqual(plan)
    // The verifier has nothing to add to the planner's own warnings.
    expect(plan.notices.filter(({ text }) => /does not mark it|ground beside it|rally point in/.test(text))).toEqual([])
    expect(plan.lowerBoundS).toBeLessThanOrEqual(plan.durationS)
    expect(plan.durationS).toBeLessThanOrEqual(Math.min(plan.baselineS ?? Infinity, plan.fixedBaseS ?? Infinity))
  },
)
