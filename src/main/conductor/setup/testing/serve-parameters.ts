import { common } from 'node-mavlink'
import type { FakeAutopilot } from '../../../vehicle/testing/fake-autopilot'

/** Gives an ArduPilot puppet these parameters. It reads and changes the very object. */
export function serveParameters(autopilot: FakeAutopilot, values: Record<string, number>): void {
  autopilot.intercept = (message) => {
    if (!(message instanceof common.ParamRequestRead || message instanceof common.ParamSet)) return false
    const { paramId } = message
    if (!Object.hasOwn(values, paramId)) return true
    if (message instanceof common.ParamSet) values[paramId] = message.paramValue
    autopilot.send(common.ParamValue, { paramId, paramValue: values[paramId], paramType: common.MavParamType.REAL32 })
    return true
  }
}
