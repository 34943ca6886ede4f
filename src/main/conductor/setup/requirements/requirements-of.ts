import type { VehicleState } from '../../../vehicle/state/vehicle-state'
import { percent, reserveFor } from '../levels'
import { copter } from './copter'
import { px4Aircraft } from './px4'
import { quadPlane } from './quadplane'
import type { Remark, Requirements, Situation } from './requirement'
import { arduPilotRover, px4Rover } from './rovers'

const AIRCRAFT = { copter, plane: quadPlane, px4: px4Aircraft }
const GREATEST_RESERVE = 0.9

export function requirementsOf(
  { firmware, kind }: Pick<VehicleState, 'firmware' | 'kind'>,
  situation: Situation,
): Requirements {
  if (firmware === null) return []
  if (firmware === 'rover') return arduPilotRover()
  if (kind === 'rover') return px4Rover(situation)
  return [...AIRCRAFT[firmware](situation), ...reserveRemarks(situation)]
}

function reserveRemarks({ levels, needs }: Situation): Remark[] {
  const needed = Math.ceil(100 * reserveFor(needs)) / 100
  if (reserveFor(needs) <= levels.reserve) return []
  const risk =
    'If the low-battery failsafe began at the worst point of this plan, the aircraft could come down short of the rendezvous.'
  const remedy =
    needed <= GREATEST_RESERVE
      ? `A reserve of ${percent(needed)} would cover it.`
      : 'No reserve would cover it with this battery.'
  return [{ check: 'Battery failsafes', text: `${risk} ${remedy}` }]
}
