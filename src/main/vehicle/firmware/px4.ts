import { common } from 'node-mavlink'
import type { Pilot } from '../commands/pilot'
import { ignore } from '../failure'
import { CurrentItemChange } from '../protocols/current-item-change'
import { Px4Mode as Mode } from '../state/modes'
import type { Adapter } from './adapter'

const { MavCmd: Cmd } = common

/** PX4 refuses to start a new mission until it has checked it. */
const MISSION_CHECK_MS = 4000

export const px4: Adapter = {
  modes: { ready: Mode.HOLD, mission: Mode.MISSION, pause: Mode.HOLD, return: Mode.RETURN, land: Mode.LAND },
  pausedModes: [Mode.HOLD],
  modeParameters: (mode) => [(mode >> 16) & 0xff, mode >> 24],
  goToActivity: 'holding',
  hasSettableGauge: false,
  // It ignores an upload of the mission that it already holds.
  keepsPlaceAfterUpload: true,

  setCurrentItem: (pilot, item) => pilot.run(new CurrentItemChange(pilot.state, item)),
  start: (pilot) => startAt(pilot, 0),
  divert: (pilot) => startAt(pilot, 0),
  pause: (pilot) => pilot.enter('pause'),

  /** An earlier run of the station may have moved a VTOL's home, which arming does not undo. */
  async prepareStart(pilot) {
    if (pilot.state.kind === 'vtol') await pilot.resetHome().catch(ignore('refused'))
  },

  /** With the camera running, PX4 would fly the strip again, unless its place in the mission changes while it waits. */
  async resume(pilot) {
    const { mission, state } = pilot
    const { currentItem } = state.telemetry
    if (currentItem === null || !mission.isInPass || state.telemetry.activity === 'mission')
      return pilot.enter('mission')
    await pilot.skipTo(currentItem - 1)
    const followsAction = !isNavigation(mission.items[currentItem - 1].command)
    await startAt(pilot, followsAction ? currentItem - 1 : currentItem)
  },

  /**
   * A VTOL on its rotors returns to home if that is the nearer, and takes to the wing for the mission's landing however
   * near and low it is. With home moved to the landing, it does neither.
   */
  async return(pilot) {
    const { mission, state } = pilot
    const landing = mission.items.find(({ command }) => command === Cmd.NAV_LAND)
    // A Return must go ahead whatever came of this.
    if (state.isOnRotors && landing && state.telemetry.home) {
      await pilot.moveHome({ ...landing, altM: state.telemetry.home.altM }).catch(ignore('refused', 'unanswered'))
    }
    await pilot.enter('return')
  },
}

async function startAt(pilot: Pilot, item: number): Promise<void> {
  const purpose = 'start the mission'
  await pilot.send({ purpose, id: Cmd.MISSION_START, params: [item], insistMs: MISSION_CHECK_MS })
  await pilot.confirm(purpose, () => pilot.state.customMode === Mode.MISSION)
}

function isNavigation(command: number): boolean {
  return command < Cmd.NAV_LAST
}
