import { common, standard } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { create, type Message } from '../../link/messages'
import type { Autopilot, Result } from '../autopilot/autopilot'
import { heartbeat } from '../telemetry/status'
import type { Streams } from '../telemetry/streams'
import type { Sender, Service } from './service'
import { commandOf, DEGREES_E7, isSane } from './wire-items'

const { MavCmd, MavResult } = common

const FORCE_ARM = 2989
const FORCE_DISARM = 21196
const IGNORES_POSITION = 0b111

/** Answers commands, and the older messages that stand for them. */
export class CommandService implements Service {
  constructor(
    private readonly autopilot: Autopilot,
    private readonly streams: Streams,
  ) {}

  receive(message: Message, sender: Sender): void {
    const { autopilot } = this
    const { mode, hardware } = autopilot
    if (message instanceof common.CommandLong || message instanceof common.CommandInt) {
      const result = this.obey(commandOf(message))
      hardware.send(create(common.CommandAck, { ...sender, command: message.command, result }))
      this.streams.sendRequested()
    } else if (message instanceof common.SetMode) {
      autopilot.setMode(autopilot.modeNumbered(message.customMode))
    } else if (message instanceof common.SetPositionTargetGlobalInt) {
      if (mode.role === 'guided' && !(message.typeMask & IGNORES_POSITION)) this.obey(repositionTo(message))
    }
    if (autopilot.mode !== mode) hardware.send(heartbeat(autopilot))
  }

  private obey(command: MissionItem): Result {
    const { autopilot, streams } = this
    const [first, second] = command.params
    switch (command.command) {
      case MavCmd.COMPONENT_ARM_DISARM:
        if (first === 1) return autopilot.arm(second === FORCE_ARM || second === FORCE_DISARM)
        return first === 0 ? autopilot.disarm(second === FORCE_DISARM) : MavResult.UNSUPPORTED
      case MavCmd.RUN_PREARM_CHECKS:
        return this.runChecks()
      case MavCmd.DO_SET_MISSION_CURRENT:
        if (autopilot.traits.dialect === 'px4') return MavResult.UNSUPPORTED
        streams.request(common.MissionCurrent.MSG_ID)
        return autopilot.setCurrentItem(first)
      case MavCmd.SET_MESSAGE_INTERVAL:
        return streams.setInterval(first, second) ? MavResult.ACCEPTED : MavResult.DENIED
      case MavCmd.REQUEST_MESSAGE:
        return this.request(first)
      case MavCmd.REQUEST_AUTOPILOT_CAPABILITIES:
        return this.request(standard.AutopilotVersion.MSG_ID)
      case MavCmd.GET_HOME_POSITION:
        return this.request(common.HomePosition.MSG_ID)
      case MavCmd.PREFLIGHT_REBOOT_SHUTDOWN:
        if (autopilot.armed || first !== 1)
          return autopilot.traits.dialect === 'px4' ? MavResult.DENIED : MavResult.FAILED
        autopilot.hardware.reboot()
        return MavResult.ACCEPTED
      default:
        return isSane(command) ? autopilot.obey(command) : MavResult.DENIED
    }
  }

  private request(messageId: number): Result {
    return this.streams.request(messageId) ? MavResult.ACCEPTED : MavResult.FAILED
  }

  private runChecks(): Result {
    if (this.autopilot.armed) return MavResult.TEMPORARILY_REJECTED
    const problem = this.autopilot.armingProblem()
    if (problem) this.autopilot.say(`PreArm: ${problem}`, common.MavSeverity.CRITICAL)
    return MavResult.ACCEPTED
  }
}

function repositionTo({ coordinateFrame, latInt, lonInt, alt }: common.SetPositionTargetGlobalInt): MissionItem {
  const place = { frame: coordinateFrame, lat: latInt / DEGREES_E7, lon: lonInt / DEGREES_E7, altM: alt }
  return { ...place, command: MavCmd.DO_REPOSITION, params: [0, 0, 0, 0], autocontinue: false }
}
