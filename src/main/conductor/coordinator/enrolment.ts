import type { UgvIntent } from '../intents'
import { isSameGoal } from '../places'
import type { Situation, UgvState } from '../situation'

/**
 * The survey's UGVs are the connected ones in order of system id, and `systemId` is the one that falls to this UGV.
 * A truck or base with no link is where the aircraft on it says.
 */
export function enrol({ aircraft }: Situation, ugv: UgvState, systemId: number | null): UgvIntent | undefined {
  if (systemId !== ugv.systemId) return { record: { systemId } }
  const place = aircraft.telemetry.position
  const isUnderAircraft = systemId === null && !ugv.isRover && ugv.index === aircraft.carrier && !aircraft.isInAir
  if (!isUnderAircraft || !place || isSameGoal(place, ugv.place)) return undefined
  return { event: ugv.run ? 'stopped' : undefined, record: { place, run: null, reached: null } }
}
