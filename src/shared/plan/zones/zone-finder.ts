import { remember } from '../../collections'
import type { Point } from '../../geo/point'
import { boxOf, gapBetween, type Ring } from '../../geo/polygon'
import { growSolid, Region } from '../../geo/region'
import { namesOf } from '../../project/names'
import type { SceneZone } from './lay-out-zones'

/** Tells which zones are to blame, so that a message can name them. */
export class ZoneFinder {
  private readonly regions = new Map<SceneZone, Region>()

  /** Each zone takes in the ground within `marginM` of it. */
  constructor(
    private readonly zones: readonly SceneZone[],
    private readonly marginM: number,
  ) {}

  /** Those that any of the paths enters. A path may be a single place. */
  along(...paths: (readonly Point[])[]): SceneZone[] {
    return this.near(paths.flat()).filter((zone) => paths.some((path) => !this.regionOf(zone).clears(path)))
  }

  over(outline: Ring): SceneZone[] {
    const ground = new Region([outline])
    return this.near(outline).filter(
      (zone) => ground.contains(zone.solid[0][0]) || this.regionOf(zone).overlaps(outline),
    )
  }

  private near(points: readonly Point[]): SceneZone[] {
    const box = boxOf(points)
    return this.zones.filter(({ solid }) => solid.some((ring) => gapBetween(box, boxOf(ring)) <= this.marginM))
  }

  private regionOf(zone: SceneZone): Region {
    return remember(this.regions, zone, () => new Region(growSolid(zone.solid, this.marginM)))
  }
}

/** As in `the no-fly zones "Mast", "Barn"`. */
export function describeZones(kind: 'no-fly' | 'no-landing', zones: SceneZone[]): string {
  const isOne = zones.every(({ name }) => name === zones[0].name)
  return zones.length === 0 ? `${kind} zones` : `the ${kind} ${isOne ? 'zone' : 'zones'} ${namesOf(zones)}`
}

/** A sentence to end a refusal with, if some of its zones are avoided only for want of terrain. */
export function terrainAdvice(zones: SceneZone[]): string {
  const unsettled = zones.filter(({ standing }) => standing.kind !== 'below')
  if (unsettled.length === 0) return ''
  return ` ${namesOf(unsettled)} may lie wholly above the ceiling: terrain for the site and the ground round it would settle that.`
}
