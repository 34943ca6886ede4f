import { common } from 'node-mavlink'
import type { Adapter } from './adapter'

/** What Copter, QuadPlane and Rover have in common. */
export const ardupilot: Omit<Adapter, 'modes' | 'pausedModes'> = {
  modeParameters: (mode) => [mode],
  goToActivity: 'guided',
  hasSettableGauge: true,
  keepsPlaceAfterUpload: false,

  prepareStart: (pilot) => pilot.skipTo(0),
  start: (pilot) => pilot.enter('mission'),
  pause: (pilot) => pilot.enter('pause'),
  resume: (pilot) => pilot.enter('mission'),
  return: (pilot) => pilot.enter('return'),

  async setCurrentItem(pilot, item) {
    const purpose = `go to item ${item + 1}`
    await pilot.send({ purpose, id: common.MavCmd.DO_SET_MISSION_CURRENT, params: [pilot.state.firstSeq + item] })
    pilot.state.forgetMissionProgress()
  },

  async divert(pilot) {
    await pilot.skipTo(0)
    await pilot.enter('mission')
  },
}
