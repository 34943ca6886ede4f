import { describe, expect, it } from 'vitest'
import { ahead, distance, type Point } from '../../geo/point'
import { encloses } from '../../geo/polygon'
import { multirotorSite, vtolSite, type SketchedSite } from '../../plan/verify/testing/sites'
import { Random } from '../../random'
import { MAV_CMD } from '../mavlink'
import { sortieMission } from '../sortie-mission'
import { storageBytes, type FenceShape } from './exclusions'
import { distanceToPath, gapBetween, segmentsCross } from './shapes'

function fenceOf({ sketch, flights }: SketchedSite) {
  const plan = sketch.plan(flights)
  const { fence, warning } = sortieMission(sketch.project, plan, 0)
  const shapes: FenceShape[] = []
  for (let index = 0; index < fence.length;) {
    const { command, params } = fence[index]
    const circle = command === MAV_CMD.NAV_FENCE_CIRCLE_EXCLUSION
    const ring = fence.slice(index, (index += circle ? 1 : params[0])).map(sketch.frame.toLocal)
    shapes.push(circle ? { centre: ring[0], radiusM: params[0] } : { ring })
  }
  const path = plan.sorties[0].legs.flatMap((leg) => leg.points).map(sketch.frame.toLocal)
  const [inclusion, ...exclusions] = shapes as [{ ring: Point[] }, ...FenceShape[]]
  return { inclusion: inclusion.ring, exclusions, path, warning, bytes: storageBytes(shapes) }
}

const addZone = ({ sketch }: SketchedSite, ring: Point[]) =>
  sketch.project.site.noFlyZones.push({ name: 'Zone', outline: ring.map(sketch.frame.toLatLon), holes: [] })

const blob = (random: Random, centre: Point, radiusM: number, vertices: number) =>
  Array.from({ length: vertices }, (_, index) =>
    ahead(centre, (2 * Math.PI * index) / vertices, radiusM * random.between(0.5, 1)),
  )

const holds = (shape: FenceShape, point: Point) =>
  'ring' in shape
    ? gapBetween(shape.ring, [point, point]) < 0.02
    : distance(shape.centre, point) <= shape.radiusM + 0.02

const gapTo = (shape: FenceShape, path: Point[]) =>
  'ring' in shape ? gapBetween(shape.ring, path) : distanceToPath(shape.centre, path) - shape.radiusM

describe('the inclusion fence', () => {
  it.each([
    ['a multirotor', multirotorSite(), 30],
    ['a multirotor on the date line', multirotorSite({ lat: -17, lon: 179.998 }), 30],
    ['a VTOL', vtolSite(), 150],
  ])('leaves %s its margin', (_, site, marginM) => {
    const { inclusion, path } = fenceOf(site)
    expect(path.every((point) => encloses(inclusion, point))).toBe(true)
    expect(Math.min(...path.map((point) => distanceToPath(point, [...inclusion, inclusion[0]])))).toBeCloseTo(
      marginM,
      1,
    )
  })
})

describe('exclusions', () => {
  it('are the zones and no-fly holes inside the fence, as they are', () => {
    const site = vtolSite()
    const { sketch } = site
    sketch.project.site.noFlyZones = [sketch.box(100, 40, 120, 80), sketch.box(3000, 0, 3100, 100)]
    sketch.project.site.fields[0].holes = [true, false].map((noFly) => ({ ...sketch.box(200, 40, 220, 80), noFly }))
    const { exclusions, path } = fenceOf(site)
    expect(exclusions.map((shape) => Math.round(gapTo(shape, path)))).toEqual([40, 40])
  })

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('fit the autopilot, hold the zones and leave the path alone (seed %i)', (seed) => {
    const random = new Random(seed)
    const site = vtolSite()
    const zones = Array.from({ length: seed * 4 }, () =>
      blob(random, { x: random.between(0, 380), y: random.between(45, 75) }, 25, 3 + random.below(60)),
    )
    for (const zone of zones) addZone(site, random.next() < 0.5 ? zone : [...zone].reverse())
    const { exclusions, path, bytes, warning } = fenceOf(site)
    expect(bytes).toBeLessThanOrEqual(556)
    expect(warning).toBeUndefined()
    for (const zone of zones) expect(exclusions.some((shape) => zone.every((point) => holds(shape, point)))).toBe(true)
    for (const shape of exclusions) {
      expect(gapTo(shape, path)).toBeGreaterThan(7.4)
      if (!('ring' in shape)) continue
      const edges = shape.ring.map((point, index) => [point, shape.ring.at(index - 1) as Point] as const)
      expect(edges.some((one) => edges.some((other) => segmentsCross(...one, ...other)))).toBe(false)
    }
  })

  it('keep open the bay of a zone that the sortie flies in', () => {
    const site = vtolSite()
    const arc = (radiusM: number) =>
      Array.from({ length: 200 }, (_, index) => ahead({ x: 400, y: 60 }, -1.5 + (3 * index) / 199, radiusM))
    addZone(site, [...arc(130), ...arc(76).reverse()])
    const { exclusions, path, bytes } = fenceOf(site)
    expect(bytes).toBeLessThanOrEqual(556)
    expect(exclusions).toHaveLength(1)
    expect(gapTo(exclusions[0], path)).toBeGreaterThan(7.4)
  })

  it('leave out the furthest zones, with a warning, when there are too many', () => {
    const site = vtolSite()
    const random = new Random(1)
    for (let index = 0; index < 60; index++) addZone(site, blob(random, { x: 6 * index, y: -20 - 2 * index }, 2, 5))
    const { exclusions, path, bytes, warning } = fenceOf(site)
    expect(bytes).toBeLessThanOrEqual(556)
    expect(warning).toContain(`no room for ${60 - exclusions.length} of the no-fly zones`)
    expect(Math.max(...exclusions.map((shape) => gapTo(shape, path)))).toBeLessThan(20 + 2 * exclusions.length)
  })
})
