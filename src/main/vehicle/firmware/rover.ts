import { ardupilotmega } from 'node-mavlink'
import type { Adapter } from './adapter'
import { ardupilot } from './ardupilot'

const { RoverMode: Mode } = ardupilotmega

export const rover: Adapter = {
  ...ardupilot,
  modes: { ready: Mode.HOLD, mission: Mode.AUTO, pause: Mode.HOLD, return: Mode.RTL, land: Mode.HOLD },
  pausedModes: [Mode.HOLD],
}
