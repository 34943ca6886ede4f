import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { create, type Message } from '../../link/messages'

export const DEGREES_E7 = 1e7
/** In MISSION_CURRENT. */
export const NO_ITEM = 0xffff
const NO_COORDINATE = 2 ** 31 - 1

export function itemOf(message: common.MissionItem | common.MissionItemInt): MissionItem {
  const { command, frame, param1, param2, param3, param4, x, y, z, autocontinue } = message
  const scale = message instanceof common.MissionItemInt ? DEGREES_E7 : 1
  const params: MissionItem['params'] = [param1, param2, param3, param4]
  return { command, frame, params, lat: x / scale || 0, lon: y / scale || 0, altM: z, autocontinue: autocontinue > 0 }
}

export function itemMessage(item: MissionItem, asIntegers: boolean, header: Partial<common.MissionItem>): Message {
  const { command, frame, params, lat, lon, altM, autocontinue } = item
  const [param1, param2, param3, param4] = params
  const fields = { ...header, command, frame, param1, param2, param3, param4, z: altM, autocontinue: +autocontinue }
  if (!asIntegers) return create(common.MissionItem, { ...fields, x: lat, y: lon })
  return create(common.MissionItemInt, { ...fields, x: Math.round(lat * DEGREES_E7), y: Math.round(lon * DEGREES_E7) })
}

/** A command in the shape of a mission item, so that one routine serves both. An unset coordinate reads as 0. */
export function commandOf(message: common.CommandLong | common.CommandInt): MissionItem {
  const { command, _param1, _param2, _param3, _param4, _param5, _param6, _param7 } = message
  const isInt = message instanceof common.CommandInt
  const degrees = (value: number): number => (value === NO_COORDINATE ? 0 : value / (isInt ? DEGREES_E7 : 1) || 0)
  return {
    command,
    frame: isInt ? message.frame : common.MavFrame.GLOBAL,
    params: [_param1, _param2, _param3, _param4],
    lat: degrees(_param5),
    lon: degrees(_param6),
    altM: _param7,
    autocontinue: false,
  }
}

/** Whether it can be acted on at all. NaN passes, since MAVLink gives it a meaning. */
export function isSane({ lat, lon, altM, params }: MissionItem): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && [altM, ...params].every((value) => Math.abs(value) !== Infinity)
}
