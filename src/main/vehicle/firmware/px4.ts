import { common } from 'node-mavlink'
import { courseBetween } from '@shared/geo/earth'
import { LEVEL_DECK_M } from '@shared/mission/dialects'
import { MAV_VTOL_STATE } from '@shared/mission/mavlink'
import type { Pilot } from '../commands/pilot'
import { ignore } from '../failure'
import { CurrentItemChange } from '../protocols/current-item-change'
import { Px4Mode as Mode } from '../state/modes'
import type { Adapter } from './adapter'

const { MavCmd: Cmd } = common

/** PX4 refuses to start a new mission until it has checked it. */
const MISSION_CHECK_MS = 4000
const OVERHEAD_M = 20

export const px4: Adapter = {
  modes: { ready: Mode.HOLD, mission: Mode.MISSION, pause: Mode.HOLD, return: Mode.RETURN, land: Mode.LAND },
  pausedModes: [Mode.HOLD],
  modeParameters: (mode) => [(mode >> 16) & 0xff, mode >> 24],
  goToActivity: 'holding',
  hasSettableGauge: false,
  // It ignores an upload of the mission that it already holds.
  keepsPlaceAfterUpload: true,

  start: (pilot) => startAt(pilot, 0),

  async setCurrentItem(pilot, item) {
    pilot.state.forgetMissionProgress(await pilot.run(new CurrentItemChange(pilot.state, item)))
  },

  async pause(pilot) {
    await pilot.enter('pause')
    // A link that is lost during the pause begins a Return.
    await moveHomeToLanding(pilot)
  },

  /** An earlier run of the station may have moved a VTOL's home, which arming does not undo. */
  async prepareStart(pilot) {
    if (pilot.state.kind === 'vtol') await pilot.resetHome().catch(ignore('refused'))
  },

  /** Told to hover while it hovers, a VTOL first turns to its next waypoint, and fails the mission if that is beneath it. */
  divert(pilot) {
    const { items } = pilot.mission
    const { vtolState } = pilot.state.telemetry
    const first = items.findIndex(({ command }) => command < Cmd.NAV_LAST || command === Cmd.DO_VTOL_TRANSITION)
    const beginsOnRotors =
      items[first]?.command === Cmd.DO_VTOL_TRANSITION && items[first].params[0] === MAV_VTOL_STATE.multirotor
    return startAt(pilot, beginsOnRotors && vtolState === 'multirotor' ? first + 1 : 0)
  },

  /**
   * With the camera running, PX4 would fly the strip again. From the item that started the camera it flies straight on,
   * and once it is under way it can be sent ahead to where it was.
   */
  async resume(pilot) {
    const { mission, state } = pilot
    const { currentItem } = state.telemetry
    const cameraItem = mission.indexOfLastPassed(Cmd.DO_SET_CAM_TRIGG_DIST)
    if (currentItem === null || !mission.isInPass || !state.isPaused) return pilot.enter('mission')
    await pilot.skipTo(cameraItem)
    await pilot.enter('mission')
    const hadPassedWaypoint = mission.items.slice(cameraItem, currentItem).some(({ command }) => command < Cmd.NAV_LAST)
    if (hadPassedWaypoint) await pilot.skipTo(currentItem)
  },

  async return(pilot) {
    await moveHomeToLanding(pilot)
    await pilot.enter('return')
  },
}

/**
 * A VTOL on its rotors returns to home if that is the nearer, and takes to the wing for the mission's landing however
 * near and low it is. With home moved to the landing, it does neither.
 */
async function moveHomeToLanding(pilot: Pilot): Promise<void> {
  const { mission, state } = pilot
  const { home, position, vtolState } = state.telemetry
  const landing = mission.items.find(({ command }) => command === Cmd.NAV_LAND)
  if (state.kind !== 'vtol' || vtolState === 'fixedWing' || !state.mayBeFlying || !landing || !home || !position) return
  // Home keeps its height, which the mission's are measured from. So the way to a higher deck would be flown too low.
  if (landing.altM > LEVEL_DECK_M && courseBetween(position, landing).distanceM > OVERHEAD_M) return
  await pilot.moveHome({ ...landing, altM: home.altM }).catch(ignore('refused', 'unanswered'))
}

async function startAt(pilot: Pilot, item: number): Promise<void> {
  const purpose = 'start the mission'
  await pilot.send({ purpose, id: Cmd.MISSION_START, params: [item], insistMs: MISSION_CHECK_MS })
  await pilot.confirm(purpose, () => pilot.state.customMode === Mode.MISSION)
}
