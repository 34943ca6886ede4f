import type { Point } from '../../geo/point'
import { growSolid, Region } from '../../geo/region'
import type { Airspace } from '../flight/airspace'
import { describeZones, terrainAdvice, ZoneFinder } from './zone-finder'
import type { SceneZone } from './lay-out-zones'

/** The UGV's deck has a size, so its centre keeps this far from a no-landing zone. */
const NO_LANDING_MARGIN_M = 2

/** Where the zones of both kinds forbid take-offs and landings. */
export class LandingBans {
  private readonly noLanding: Region
  private readonly finder: ZoneFinder

  constructor(
    zones: readonly SceneZone[],
    private readonly airspace: Airspace,
  ) {
    this.noLanding = new Region(
      growSolid(
        zones.flatMap(({ solid }) => solid),
        NO_LANDING_MARGIN_M,
      ),
    )
    this.finder = new ZoneFinder(zones, NO_LANDING_MARGIN_M)
  }

  readonly isOpen = (place: Point): boolean => !this.noLanding.contains(place) && !this.airspace.shunned.contains(place)

  /** The zones that the paths enter, in words, and any advice on them. Undefined if there are none. */
  along(...paths: Point[][]): { zones: string; advice: string } | undefined {
    const [noLanding, noFly] = [this.finder.along(...paths), this.airspace.zones.along(...paths)]
    const zones = [
      ...(noLanding.length > 0 ? [describeZones('no-landing', noLanding)] : []),
      ...(noFly.length > 0 ? [describeZones('no-fly', noFly)] : []),
    ].join(' or ')
    return zones ? { zones, advice: terrainAdvice([...noLanding, ...noFly]) } : undefined
  }
}
