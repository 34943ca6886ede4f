import type { VehicleCommand, VehicleStatus } from '@shared/fleet'
import { boundsOf } from '@shared/geo/bounds'
import type { LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { projectRing } from '@shared/geo/project-ring'
import { Region } from '@shared/geo/region'
import { solidOf } from '@shared/geo/solid'
import { namesOf } from '@shared/project/names'
import type { Project } from '@shared/project/project'
import { ringsOf, type Zone } from '@shared/project/site'
import { avoidedZones, noFlyHoles, noLandingZones, zonesWithin } from '@shared/project/zones'

/** The plan keeps out of the site's zones, but a command given by hand goes straight. */
export function zoneCautions({ kind, telemetry }: VehicleStatus, command: VehicleCommand, project: Project): string[] {
  const { position, home } = telemetry
  if (kind === 'rover' || !position) return []
  const frame = new LocalFrame(position)
  const caution = (words: string, zones: Zone[], to: LatLon): string[] => {
    const met = zonesWithin(zones, boundsOf([position, to])).filter((zone) => {
      const solid = solidOf(ringsOf(zone).map((ring) => projectRing(ring, frame)))
      return !new Region(solid).clears([position, to].map(frame.toLocal))
    })
    return met.length > 0 ? [`${words}: ${namesOf(met)}.`] : []
  }

  switch (command.kind) {
    case 'goTo': {
      const isTooHigh = (command.heightM ?? 0) > project.settings.limits.ceilingM
      const zones = isTooHigh ? [...project.site.noFlyZones, ...noFlyHoles(project.site)] : avoidedZones(project)
      return caution('The way there crosses a no-fly zone', zones, command.to)
    }
    case 'return':
      return home ? caution('The way home crosses a no-fly zone', avoidedZones(project), home) : []
    case 'land':
      return caution(
        'It is over a zone where it should not land',
        [...avoidedZones(project), ...noLandingZones(project)],
        position,
      )
    default:
      return []
  }
}
