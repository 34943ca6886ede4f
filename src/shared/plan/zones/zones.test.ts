import { describe, expect, test } from 'vitest'
import { ahead } from '../../geo/point'
import { encloses } from '../../geo/polygon'
import { sortieFence } from '../../mission/fence/fence'
import { distanceToPath } from '../../mission/fence/shapes'
import { MAV_CMD } from '../../mission/mavlink'
import { UGV_PRESETS } from '../../project/presets'
import { Random } from '../../random'
import { makePlan } from '../make-plan'
import { at, farm, frame, rectangle, terrainOf } from '../testing/farm'
import { measureCoverage } from '../verify/coverage'
import { verifyPlan } from '../verify/verify-plan'

const field = rectangle(0, 0, 300, 200, 'Meadow')
const siteWith = (parts, fields = [field]) => farm(fields, ({ site }) => Object.assign(site, parts))
const plan = (project) => makePlan(project, { iterations: 200 })
const textOf = ({ notices }, code) => notices.find((notice) => notice.code === code)?.text
const pathsOf = ({ sorties }) => sorties.map(({ legs }) => legs.flatMap(({ points }) => points.map(frame.toLocal)))
const airspace = (metres, above) => ({
  ...rectangle(-200_000, -200_000, 400_000, 400_000, 'CTR'),
  lower: { metres, above },
})
const ring = (gapM, widthM) => ({
  ...rectangle(-gapM - widthM, -gapM - widthM, 300 + 2 * (gapM + widthM), 200 + 2 * (gapM + widthM), 'Ring'),
  holes: [{ outline: rectangle(-gapM, -gapM, 300 + 2 * gapM, 200 + 2 * gapM).outline, noFly: false }],
})

describe('a zone over the whole site', () => {
  test.each([
    ['zone-above-ceiling', airspace(120, 'ground'), []],
    ['zone-above-ceiling', airspace(620, 'sea'), [terrainOf(() => 500)]],
    ['zone-assumed-above', airspace(3000, 'pressure'), []],
  ])('is flown under, with the notice %s', (code, zone, terrain) => {
    expect(textOf(plan(siteWith({ noFlyZones: [zone], terrain })), code)).toContain('"CTR"')
  })

  test('is refused by name, with advice if terrain would settle it', () => {
    expect(() => plan(siteWith({ noFlyZones: [airspace(119, 'ground')] }))).toThrow(/"CTR".* or the margin\.$/)
    expect(() => plan(siteWith({ noFlyZones: [airspace(620, 'sea')] }))).toThrow(/"CTR".*terrain/)
  })

  test('is not flown under where the terrain ends', () => {
    const parts = { terrain: [terrainOf(() => 500)], roads: [[at(2300, 0), at(2300, 100)]] }
    expect(() => plan(siteWith({ ...parts, noFlyZones: [airspace(620, 'sea')] }))).toThrow(
      /nowhere to land.*"CTR".*terrain/,
    )
    const violations = verifyPlan(siteWith({ ...parts, noFlyZones: [airspace(620, 'sea')] }), plan(siteWith(parts)))
    expect(violations[0].text).toMatch(/ground of unknown height under the no-fly zone "CTR"/)
  })
})

describe('a ring-shaped zone', () => {
  test('leaves the field in its hole to be surveyed, and the fence leaves it open', () => {
    const project = siteWith({ noFlyZones: [ring(20, 500)] })
    const made = plan(project)
    expect(measureCoverage(project, made)).toBeCloseTo(1, 3)

    const { fence, zonesLeftOut } = sortieFence(project, made.sorties[0])
    const items = fence.filter(({ command }) => command === MAV_CMD.NAV_FENCE_POLYGON_VERTEX_EXCLUSION)
    const exclusions = []
    while (items.length > 0) exclusions.push(items.splice(0, items[0].params[0]).map(frame.toLocal))
    const isExcluded = (point) => exclusions.some((exclusion) => encloses(exclusion, point))
    expect(zonesLeftOut).toEqual([])
    expect(pathsOf(made)[0].some(isExcluded)).toBe(false)
    expect(
      [
        { x: -23, y: 90 },
        { x: 323, y: 90 },
      ].map(isExcluded),
    ).toEqual([true, true])
  })

  test('is a violation, by name, once its hole is too small', () => {
    const [violation] = verifyPlan(siteWith({ noFlyZones: [ring(5, 500)] }), plan(siteWith({})))
    expect(violation.text).toMatch(/within 15 m of the no-fly zone "Ring"/)
  })

  test('that parts two fields is refused by name, unless a road lets the UGV carry the aircraft through', () => {
    const fields = [field, rectangle(600, 0, 200, 200, 'Beyond')]
    expect(() => plan(siteWith({ noFlyZones: [ring(50, 100)] }, fields))).toThrow(/shut off by the no-fly zone "Ring"/)
    const project = siteWith({ noFlyZones: [ring(50, 100)], roads: [[at(0, -10), at(800, -10)]] }, fields)
    const made = plan(project)
    expect(measureCoverage(project, made)).toBeCloseTo(1, 3)
    expect(made.drives.map(({ kind }) => kind)).toContain('ride')
  })

  test('allows landings in its hole', () => {
    expect(plan(siteWith({ noLandingZones: [ring(20, 5000)] })).sorties).toHaveLength(1)
  })
})

describe('a zone that crosses itself', () => {
  const bowTie = (x) => ({ name: 'Bow', outline: [at(x, 0), at(x + 200, 200), at(x + 200, 0), at(x, 200)], holes: [] })

  test('is refused beside the site, and changes nothing far from it', () => {
    expect(() => plan(siteWith({ noFlyZones: [bowTie(400)] }))).toThrow('The outline of "Bow" crosses itself')
    expect(plan(siteWith({ noFlyZones: [bowTie(5000), bowTie(500_000)] }))).toEqual(plan(siteWith({})))
  })

  test('far from the site is kept out of where it comes near', () => {
    const long = { name: 'Bow', outline: [at(200, -50), at(9000, 250), at(9000, -50), at(200, 250)], holes: [] }
    const made = plan(siteWith({ noFlyZones: [long] }))
    expect(textOf(made, 'zone-crosses-itself')).toContain('"Bow"')
    expect(Math.max(...pathsOf(made).flatMap((path) => path.map(({ x }) => x)))).toBeLessThan(185)
  })
})

describe('the zone to blame is named', () => {
  const innocent = rectangle(2000, 2000, 50, 50, 'Innocent')
  const zones = (...box) => [innocent, rectangle(...box, 'Culprit')]

  test.each([
    [/nowhere to land.* the no-landing zone "Culprit"\./, { noLandingZones: zones(-50, -50, 400, 300) }],
    [/The start at .*, in the no-fly zone "Culprit", is/, { noFlyZones: zones(400, 0, 300, 300), start: at(550, 150) }],
    [
      /Nearer ones lie in the no-landing zone "Culprit"\./,
      { noLandingZones: zones(-8000, -50, 8400, 300), roads: [[at(-9000, 0), at(0, 0)]] },
    ],
  ])('in the refusal %s', (words, parts) => {
    expect(() => plan(siteWith(parts))).toThrow(words)
  })

  test('for a base', () => {
    const project = siteWith({ noLandingZones: zones(-50, -50, 40, 40), start: at(-30, -30) })
    project.settings.ugv = UGV_PRESETS.base
    expect(() => plan(project)).toThrow(/The base at .* is in the no-landing zone "Culprit"\./)
  })

  test.each([
    ['zone-in-field', { noFlyZones: zones(100, 80, 20, 20) }],
    ['field-skipped', { noFlyZones: zones(480, -20, 90, 90), fields: [field, rectangle(500, 0, 50, 50)] }],
    [
      'strip-cut',
      { noFlyZones: zones(100, 290, 20, 20), strips: [{ name: 'Ditch', ends: [at(0, 300), at(300, 300)] }] },
    ],
    [
      'place-in-zone',
      { noFlyZones: zones(-120, -30, 40, 40), start: at(-100, -10), roads: [[at(-100, -10), at(300, -10)]] },
    ],
  ])('in the notice %s', (code, parts) => {
    expect(textOf(plan(siteWith(parts)), code)).toMatch(/the no-fly zone "Culprit"/)
  })
})

test('the margin, and room for cut corners, are kept from the true outline of circles with many corners', () => {
  const random = new Random(3)
  const circles = Array.from({ length: 8 }, (_, index) => ({
    centre: { x: 75 * (index % 4) + 35, y: 110 * (index >> 2) + 45 },
    radiusM: random.between(3, 15),
  }))
  const noFlyZones = circles.map(({ centre, radiusM }) => ({
    name: 'Mast',
    outline: Array.from({ length: 256 }, (_, step) => frame.toLatLon(ahead(centre, (step * Math.PI) / 128, radiusM))),
    holes: [],
  }))
  const paths = pathsOf(plan(siteWith({ noFlyZones })))
  const gapsM = circles.flatMap(({ centre, radiusM }) => paths.map((path) => distanceToPath(centre, path) - radiusM))
  expect(Math.min(...gapsM)).toBeGreaterThan(18)
  expect(Math.min(...gapsM)).toBeLessThan(20)
})

test('a gap that is wide enough only for the margin is flown through, with a warning that corners have no room', () => {
  const walls = (gapM) => [
    rectangle(-60, -60, 420, 10),
    rectangle(-60, 250, 420, 10),
    rectangle(350, -60, 10, 320),
    rectangle(-60, -60, 10, 160),
    rectangle(-60, 100 + gapM, 10, 160 - gapM),
  ]
  const through = (gapM) => plan(siteWith({ noFlyZones: walls(gapM), roads: [[at(-150, 0), at(-150, 200)]] }))
  expect(textOf(through(34), 'no-corner-room')).toContain('3 m into the margin')
  expect(textOf(through(45), 'no-corner-room')).toBeUndefined()
})

test('strips that an earlier plan cut right up to the margin are still flown by the rest of its survey', () => {
  const project = siteWith({ noFlyZones: [rectangle(140, 80, 20, 40, 'Mast')] })
  const cells = [
    { field: 0, a: at(0, 100), b: at(124.3, 100) },
    { field: 0, a: at(175.7, 100), b: at(300, 100) },
  ]
  const remainder = { cells, ugvs: [at(-2, 100)], batteryWh: 222 }
  expect(makePlan(project, { iterations: 200, remainder }).cells).toHaveLength(2)
})

test.each([9, 10, 12])('a zone of %d corners loses none of them in the check of coverage', (corners) => {
  const outline = Array.from({ length: corners }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / corners
    return at(250 + 200 * Math.cos(angle), 250 + 200 * Math.sin(angle))
  })
  const project = farm(
    [rectangle(0, 0, 500, 500)],
    ({ site }) => (site.noFlyZones = [{ ...rectangle(0, 0, 1, 1), outline }]),
  )
  expect(verifyPlan(project, makePlan(project, { iterations: 0 }))).toEqual([])
})
