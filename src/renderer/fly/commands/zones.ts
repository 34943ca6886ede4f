import type { VehicleCommand, VehicleStatus } from '@shared/fleet'
import type { LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { Region } from '@shared/geo/region'
import type { Project } from '@shared/project/project'
import { avoidedZones, noLandingZones } from '@shared/project/zones'

/** The plan keeps out of the site's zones, but a command given by hand goes straight. */
export function zoneCautions({ kind, telemetry }: VehicleStatus, command: VehicleCommand, project: Project): string[] {
  const { position, home } = telemetry
  if (kind === 'rover' || !position) return []
  const { toLocal } = new LocalFrame(position)
  const meets = (outlines: LatLon[][], to: LatLon): boolean =>
    outlines.some((outline) => !new Region([outline.map(toLocal)]).clears([position, to].map(toLocal)))

  const noFly = avoidedZones(project).map(({ outline }) => outline)
  const noLanding = [...noFly, ...noLandingZones(project).map(({ outline }) => outline)]
  if (command.kind === 'goTo' && meets(noFly, command.to)) return ['The way there crosses a no-fly zone.']
  if (command.kind === 'return' && home && meets(noFly, home)) return ['The way home crosses a no-fly zone.']
  if (command.kind === 'land' && meets(noLanding, position)) return ['It is over a zone where it should not land.']
  return []
}
