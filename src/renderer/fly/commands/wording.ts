import type { VehicleCommand, VehicleStatus } from '@shared/fleet'
import { courseBetween } from '@shared/geo/earth'
import { formatDistance } from '../../ui/format'

export const VERBS: Record<VehicleCommand['kind'], string> = {
  arm: 'Arm',
  disarm: 'Disarm',
  start: 'Start',
  pause: 'Pause',
  resume: 'Resume',
  goTo: 'Go to',
  return: 'Return',
  land: 'Land',
}

export function question({ name, mission }: VehicleStatus, { kind }: VehicleCommand): string {
  if (kind === 'goTo') return `Send ${name} there?`
  if (kind === 'start' && mission.status === 'verified') return `Start ${mission.label.name.toLowerCase()} on ${name}?`
  return `${VERBS[kind]} ${name}?`
}

/** What the vehicle will do, in the words that an operator needs before agreeing. */
export function consequence({ kind, telemetry }: VehicleStatus, command: VehicleCommand): string {
  const pick = (aircraft: string, rover: string): string => (kind === 'rover' ? rover : aircraft)
  switch (command.kind) {
    case 'arm':
      return pick('The propellers will spin. Keep everyone clear.', 'The motors will be live.')
    case 'disarm':
      return 'The motors will stop.'
    case 'start':
      return pick('It will arm and take off at once. Keep everyone clear.', 'It will arm and drive off at once.')
    case 'pause':
      return pick(
        `It will ${kind === 'vtol' ? 'circle' : 'hover'} where it is, and go on using its battery.`,
        'It will roll to a stop.',
      )
    case 'resume':
      return 'It will head straight for its next waypoint, and carry on with its mission.'
    case 'return':
      return pick(
        'It will fly straight to its take-off point or to the rendezvous, as its autopilot is set to choose, and land. The UGV may not be there.',
        'It will drive straight to where it was armed, whatever lies between.',
      )
    case 'land':
      return 'It will come straight down where it is, whatever lies below.'
    case 'goTo': {
      const way = telemetry.position ? formatDistance(courseBetween(telemetry.position, command.to).distanceM) : 'there'
      return pick(
        `It will fly ${way} in a straight line and wait. That line is not checked against terrain.`,
        `It will drive ${way} in a straight line, whatever lies between, and stop.`,
      )
    }
  }
}
