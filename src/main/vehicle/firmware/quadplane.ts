import { ardupilotmega, common } from 'node-mavlink'
import { Failure } from '../failure'
import type { Adapter } from './adapter'
import { ardupilot } from './ardupilot'

const { PlaneMode: Mode } = ardupilotmega
const { NAV_WAYPOINT, NAV_LOITER_TIME, NAV_VTOL_LAND } = common.MavCmd

/** How a conducted mission arrives over the rendezvous. */
const ARRIVAL = [NAV_WAYPOINT, NAV_WAYPOINT, NAV_LOITER_TIME]

export const quadPlane: Adapter = {
  ...ardupilot,
  // Its RTL circles over home and never lands.
  modes: { ready: Mode.QLOITER, mission: Mode.AUTO, pause: Mode.LOITER, return: Mode.QRTL, land: Mode.QLAND },
  pausedModes: [Mode.LOITER, Mode.GUIDED],
  // It then refuses to arm, as it is still "In landing sequence".
  keepsPlaceAfterUpload: true,

  /** Sent from its landing straight to a hold, it would go on descending. The waypoints before the hold stop that. */
  setCurrentItem(pilot, item) {
    const { mission, state } = pilot
    const arrival = item - 2
    const isArrival = ARRIVAL.every((command, index) => mission.items[arrival + index]?.command === command)
    const mayBeLanding = (state.telemetry.currentItem ?? Infinity) > item + 1
    return ardupilot.setCurrentItem(pilot, isArrival && mayBeLanding ? arrival : item)
  },

  /** QLOITER follows the throttle stick, so on its rotors it can wait only in GUIDED, and only if set up to. */
  async pause(pilot) {
    const { state } = pilot
    const { vtolState } = state.telemetry
    if (vtolState !== 'multirotor' && vtolState !== 'toMultirotor') return pilot.enter('pause')
    const hoversInGuided = (await pilot.readParameter('Q_GUIDED_MODE')) === 1
    const { position } = state.telemetry
    if (hoversInGuided && position && state.mayBeFlying) return pilot.goTo(position)
    throw new Failure('blocked', 'A hovering QuadPlane can be paused only in the air, with Q_GUIDED_MODE set to 1.')
  },

  /** AUTO resumes a hold on the wing until it is told otherwise, which is no way to fly just above the deck. */
  async resume(pilot) {
    const { currentItem } = pilot.state.telemetry
    const { items } = pilot.mission
    if (currentItem !== null && items[currentItem + 1]?.command === NAV_VTOL_LAND) {
      const isDescending = items[currentItem].altM < items[currentItem - 1]?.altM
      if (items[currentItem].command === NAV_LOITER_TIME && isDescending) await pilot.skipTo(currentItem + 1)
    }
    await pilot.enter('mission')
  },

  resumeProblem: ({ currentItem }) =>
    currentItem === 0 ? 'A QuadPlane would climb its whole take-off height again. Land it, and start anew.' : null,
}
