import { formatLatLon } from '../../geo/earth'
import type { UavProfile } from '../../project/vehicles'
import { takeoffOf, touchdownOf, type Plan } from '../plan'
import { overheadOf, type Replay } from './replay'
import { figure, lastOf, ROUNDING, type Faults } from './violation'

/** How far the plan's own figures may be from the replay's: this share of the sortie, and one second. */
const CLAIM_SHARE = 0.007

export function* windFaults({ name, segments }: Replay): Faults {
  const stalled = segments.find(({ levelS }) => levelS === Infinity)
  if (stalled) yield `${name} makes no headway against the wind from ${formatLatLon(stalled.from)}.`
}

export function* reserveFaults({ name, segments }: Replay, uav: UavProfile): Faults {
  const reserveWh = uav.batteryWh * uav.reserve
  const low = segments.find(({ batteryWh }) => batteryWh < reserveWh - ROUNDING)
  if (!low) return
  const shortWh = reserveWh - lastOf(segments).batteryWh
  yield `${name} is into its reserve by ${formatLatLon(low.to)}, and lands ${shortWh.toPrecision(3)} Wh below it.`
}

export function* claimFaults({ name, sortie, segments }: Replay, uav: UavProfile): Faults {
  const [start, end] = [takeoffOf(sortie), lastOf(segments)]
  for (const segment of segments) {
    const { leg, to, timeS, batteryWh } = segment
    // The plan may book a corner on either side of its vertex, and a transition's cost anywhere along its run.
    const cornersS = segment === end ? 0 : 2 * uav.turnS
    const unbooked = leg.kind === 'transition' && to !== lastOf(leg.points) ? overheadOf(leg, uav) : undefined
    const slackS = CLAIM_SHARE * (end.timeS - start.timeS) + 1 + cornersS + (unbooked?.seconds ?? 0)
    const slackJ = (1 + cornersS) * uav.hoverPowerW + (unbooked?.joules ?? 0)
    const slackWh = CLAIM_SHARE * (start.batteryWh - end.batteryWh) + slackJ / 3600
    if (Math.abs(to.timeS - timeS) > slackS) {
      yield `${name} reaches ${formatLatLon(to)} at ${figure(timeS, 's')}, but claims ${figure(to.timeS, 's')}.`
    }
    if (Math.abs(to.batteryWh - batteryWh) > slackWh) {
      yield `${name} has ${figure(batteryWh, 'Wh')} at ${formatLatLon(to)}, but claims ${figure(to.batteryWh, 'Wh')}.`
    }
  }
}

/** Whether each sortie can have the battery that it claims at take-off. */
export function* rechargeFaults({ sorties, stops }: Plan, uav: UavProfile, startWh = uav.batteryWh): Faults {
  const { batteryWh: fullWh, recharge } = uav
  const first = takeoffOf(sorties[0])
  const outset = { chargeS: first.timeS, chargedWh: Math.max(0, first.batteryWh - startWh) }
  for (const [index, { chargeS, chargedWh }] of [outset, ...stops].entries()) {
    const name = index > 0 ? `Stop ${index}` : 'The start'
    const leavesWh = takeoffOf(sorties[index]).batteryWh
    const gainWh = leavesWh - (index > 0 ? touchdownOf(sorties[index - 1]).batteryWh : startWh)
    if (Math.abs(gainWh - chargedWh) > ROUNDING) {
      yield `${name} adds ${figure(chargedWh, 'Wh')}, but the battery gains ${figure(gainWh, 'Wh')}.`
    }
    if (leavesWh > fullWh + ROUNDING) yield `${name} ends with ${figure(leavesWh, 'Wh')}, more than the battery holds.`
    if (gainWh <= ROUNDING) continue
    const neededS = recharge.kind === 'swap' ? recharge.seconds : (gainWh * 3600) / recharge.powerW
    if (chargeS < neededS - ROUNDING) {
      yield `${name} needs ${figure(neededS, 's')} to ${recharge.kind}, but takes ${figure(chargeS, 's')}.`
    }
    if (recharge.kind === 'swap' && leavesWh < fullWh - ROUNDING) yield `${name} swaps in a battery that is not full.`
  }
}
