import { minBy, sumBy } from '../../collections'
import { InfeasibleError } from '../../errors'
import { indexPoints } from '../../geo/nearest'
import { distance, type Point } from '../../geo/point'
import type { Settings } from '../../project/settings'
import type { Notice } from '../plan'
import { placeName, type Scene } from '../scene'
import type { LandingBans } from '../zones/landing-bans'
import { assumedTrack } from './assumed-track'
import { Ground } from './ground'
import { nearestSpot, Network, spotOn, type Spot } from './network'
import { connectedRoads, roadOf, type Road } from './road-graph'

const SPOT_SPACING_M = 20
const MAX_SPOTS = 100_000

/** How far a start or end may be moved to put it on the track, and how far before the user is told. */
const MAX_MOVE_M = 50
const NOTICED_MOVE_M = 5

const SAMPLE_TARGETS = 200

export interface GroundRequest {
  scene: Scene
  settings: Settings
  bans: LandingBans
  isBelowCliff(place: Point): boolean
  /** How far from a no-fly zone the aircraft keeps. */
  zoneReachM: number
  /** Places that the aircraft must reach. */
  targets: Point[]
  rangeM: number
}

export function chooseGround(request: GroundRequest): { ground: Ground; notices: Notice[] } {
  const { scene, settings, bans } = request
  const isOpen = (place: Point): boolean => bans.isOpen(place) && !request.isBelowCliff(place)
  const isBase = settings.ugv.kind === 'base'
  const givenBase = isBase ? anchorOf(scene) : undefined
  if (givenBase) return { ground: baseAt(givenBase, request), notices: [] }

  const hasRoads = scene.roads.length > 0
  const parts = connectedRoads(hasRoads ? scene.roads : assumedTrack(scene, settings, request.zoneReachM))
  const track = hasRoads ? 'roads' : 'field edges'
  const spacingM = Math.max(SPOT_SPACING_M, sumBy(parts.flat(), (road) => road.lengthM) / MAX_SPOTS)
  const evenSpots = (roads: Road[]): Spot[] => roads.flatMap((road) => spotsAlong(road, spacingM)).filter(isOpen)
  const roads = choosePart(parts, request, evenSpots)
  const notices: Notice[] = []
  const place = (what: string, wanted?: Point): Spot | undefined =>
    wanted &&
    roads &&
    onTrack(roads, wanted, { name: `The ${what} at ${placeName(scene, wanted)}`, track, notices, bans })
  const posts = scene.ugvs?.flatMap((ugv) => place('UGV', ugv) ?? [])
  const [start, end] = [posts ? posts.at(0) : place('start', scene.start), place('end', scene.end)]
  const fixed = [start, end].flatMap((spot) => (spot && isOpen(spot) ? [spot] : []))
  const spots = [...fixed, ...evenSpots(roads ?? [])].sort((a, b) => a.offsetM - b.offsetM)
  if (!roads || spots.length === 0) {
    if (parts.flat().some((road) => spotsAlong(road, spacingM).some((spot) => bans.isOpen(spot) && !isOpen(spot)))) {
      throw new InfeasibleError(
        `There is nowhere to land: the ${track} that the UGV can reach lie within ${settings.limits.clearanceM} m of a cliff. ` +
          'Add a road in the open, or lower the clearance.',
      )
    }
    const { zones = 'zones', advice = '' } = bans.along(...(roads ?? parts.flat()).map(({ points }) => points)) ?? {}
    throw new InfeasibleError(
      `There is nowhere to land: the ${track} that the UGV can reach all lie in ${zones}. ` +
        `Add a road outside the zones, or shrink them.${advice}`,
    )
  }
  for (const [what, spot] of Object.entries(posts ? {} : { start, end })) {
    const ban = spot && bans.along([spot])
    if (!ban) continue
    const text = `The ${what} lies in ${ban.zones}, where the aircraft may not take off or land, so it rides on the UGV there.`
    notices.push({ level: 'warning', code: 'place-in-zone', text })
  }
  if (hasRoads && parts.length > 1) {
    const why = scene.start || scene.end ? 'the one at the start or end that you set' : 'the one nearest to the fields'
    const text = `The roads are in ${parts.length} parts that do not meet. The plan uses ${why}.`
    notices.push({ level: 'note', code: 'roads-disconnected', text })
  }
  const ground = new Ground({
    network: new Network(roads),
    spots,
    isOpen,
    speedMps: settings.ugv.speedMps,
    start,
    end,
    posts,
  })
  return { ground: isBase ? ground.basedAt(bestBase(ground, request)) : ground, notices }
}

/** The spot nearest to the work on average, among those within reach of all of it; failing that, the most central. */
export function bestBase(
  { parts: { spots } }: Ground,
  { targets, rangeM }: Pick<GroundRequest, 'targets' | 'rangeM'>,
): Spot {
  const sample = thinned(targets)
  const farthestM = (spot: Spot): number => Math.max(...sample.map((target) => distance(spot, target)))
  const comfortable = spots.filter((spot) => farthestM(spot) < rangeM / 4)
  const totalM = (spot: Spot): number => sumBy(sample, (target) => distance(spot, target))
  return minBy(comfortable, totalM) ?? minBy(spots, farthestM) ?? spots[0]
}

function anchorOf({ ugvs, start, end }: Scene): Point | undefined {
  return ugvs?.[0] ?? start ?? end
}

/** The part that holds the start or end, or else the one from which the strips are nearest. */
function choosePart(parts: Road[][], request: GroundRequest, spotsOf: (roads: Road[]) => Spot[]): Road[] | undefined {
  const anchor = anchorOf(request.scene)
  if (anchor) return minBy(parts, (roads) => distance(anchor, nearestSpot(roads, anchor)))
  const sample = thinned(request.targets)
  return minBy(parts, (roads) => {
    const spots = spotsOf(roads)
    if (spots.length === 0) return Infinity
    const nearest = indexPoints(spots)
    const distancesM = sample.map((target) => distance(target, nearest(target, 1)[0]))
    return Math.max(...distancesM) + sumBy(distancesM, (metres) => metres) / sample.length
  })
}

function onTrack(
  roads: Road[],
  wanted: Point,
  words: { name: string; track: string; notices: Notice[]; bans: LandingBans },
): Spot {
  const spot = nearestSpot(roads, wanted)
  const movedM = distance(spot, wanted)
  if (movedM <= NOTICED_MOVE_M) return spot
  const ban = words.bans.along([wanted])
  const fact = `${words.name}${ban ? `, in ${ban.zones},` : ''} is ${Math.ceil(movedM)} m from the ${words.track} that the UGV can reach`
  if (movedM > MAX_MOVE_M) {
    throw new InfeasibleError(`${fact}. Move it to within ${MAX_MOVE_M} m, or add a road to it.${ban?.advice ?? ''}`)
  }
  words.notices.push({ level: 'warning', code: 'place-moved', text: `${fact}, so the plan moves it onto them.` })
  return spot
}

function baseAt(place: Point, { scene, settings, bans }: GroundRequest): Ground {
  const { isOpen } = bans
  if (!isOpen(place)) {
    const { zones = 'a zone', advice = '' } = bans.along([place]) ?? {}
    throw new InfeasibleError(`The base at ${placeName(scene, place)} is in ${zones}. Move it out.${advice}`)
  }
  if (scene.end && distance(place, scene.end) > MAX_MOVE_M) {
    throw new InfeasibleError(
      'A fixed base cannot get from the start to the end. Clear the end, or use a rover or truck.',
    )
  }
  const road = roadOf([place, place], 0, 0)
  const base = spotOn(road, 0)
  return new Ground({
    network: new Network([road]),
    spots: [base],
    isOpen,
    speedMps: settings.ugv.speedMps,
    start: base,
  })
}

/** Evenly spread, and never on a junction, where a parked UGV would be in the way. */
function spotsAlong(road: Road, spacingM: number): Spot[] {
  const count = Math.ceil(road.lengthM / spacingM)
  return Array.from({ length: count }, (_, index) => spotOn(road, ((index + 0.5) * road.lengthM) / count))
}

/** A sample that keeps the outermost targets, which decide what is within reach. */
function thinned(targets: Point[]): Point[] {
  const stride = Math.ceil(targets.length / SAMPLE_TARGETS)
  const outermost = Array.from({ length: 32 }, (_, step) => {
    const heading = (step * Math.PI) / 16
    return minBy(targets, ({ x, y }) => x * Math.cos(heading) + y * Math.sin(heading)) ?? targets[0]
  })
  return [...outermost, ...targets.filter((_, index) => index % stride === 0)]
}
