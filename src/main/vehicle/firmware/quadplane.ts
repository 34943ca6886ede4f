import { ardupilotmega } from 'node-mavlink'
import { Failure } from '../failure'
import type { Adapter } from './adapter'
import { ardupilot } from './ardupilot'

const { PlaneMode: Mode } = ardupilotmega

export const quadPlane: Adapter = {
  ...ardupilot,
  // Its RTL circles over home and never lands.
  modes: { ready: Mode.QLOITER, mission: Mode.AUTO, pause: Mode.LOITER, return: Mode.QRTL, land: Mode.QLAND },
  pausedModes: [Mode.LOITER, Mode.GUIDED],
  // It then refuses to arm, as it is still "In landing sequence".
  keepsPlaceAfterUpload: true,

  /** QLOITER follows the throttle stick, so on its rotors it can wait only in GUIDED, and only if set up to. */
  async pause(pilot) {
    const { state } = pilot
    if (!state.isOnRotors) return pilot.enter('pause')
    const hoversInGuided = (await pilot.readParameter('Q_GUIDED_MODE')) === 1
    const { position } = state.telemetry
    if (hoversInGuided && position && state.mayBeFlying) return pilot.goTo(position)
    throw new Failure('blocked', 'A hovering QuadPlane can be paused only in the air, with Q_GUIDED_MODE set to 1.')
  },

  resumeProblem: ({ currentItem }) =>
    currentItem === 0 ? 'A QuadPlane would climb its whole take-off height again. Land it, and start anew.' : null,
}
