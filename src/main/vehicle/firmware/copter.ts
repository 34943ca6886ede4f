import { ardupilotmega, common } from 'node-mavlink'
import type { Adapter } from './adapter'
import { ardupilot } from './ardupilot'

const { CopterMode: Mode } = ardupilotmega
const { MavCmd: Cmd } = common

export const copter: Adapter = {
  ...ardupilot,
  // BRAKE ignores the sticks, where LOITER would sink with the throttle down.
  modes: { ready: Mode.GUIDED, mission: Mode.AUTO, pause: Mode.BRAKE, return: Mode.RTL, land: Mode.LAND },
  pausedModes: [Mode.BRAKE],

  // In AUTO alone, it waits for a throttle stick.
  start: (pilot) => pilot.send({ purpose: 'start the mission', id: Cmd.MISSION_START, params: [] }),

  /** A landing that the mission slows after a delay would resume at full speed, so it is begun again from above. */
  async resume(pilot) {
    const { items } = pilot.mission
    const delay = items.findIndex(({ command }) => command === Cmd.CONDITION_DELAY)
    const isSlowedLanding = delay > 0 && items[delay + 2]?.command === Cmd.NAV_LAND
    if (isSlowedLanding && pilot.state.telemetry.currentItem === delay + 2) await pilot.skipTo(delay - 1)
    await pilot.enter('mission')
  },
}
