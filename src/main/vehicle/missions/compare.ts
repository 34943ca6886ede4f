import { common } from 'node-mavlink'
import type { WireItem } from '../protocols/item'
import type { Firmware } from '../state/modes'
import { hasPosition, plainFrame } from './wire'

const { MavCmd: Cmd } = common

type Test = (sent: number, held: number) => boolean

const exact: Test = (sent, held) => Math.abs(sent - held) <= 1e-6 * Math.abs(sent) || Number.isNaN(sent)
const centimetres: Test = (sent, held) => Math.abs(sent - held) < 0.011 || Number.isNaN(sent)
const whole: Test = (sent, held) => exact(sent, held) || (Number.isInteger(held) && Math.abs(sent - held) < 1)
const ifKept: Test = (sent, held) => whole(sent, held) || held === 0
const unused: Test = () => true

/**
 * What firmware keeps of a command's leading parameters; it overwrites the rest freely. Of a command that is not here,
 * each parameter may come back whole, cut to an integer, or as zero.
 */
const KEPT: Partial<Record<number, Test[]>> = {
  [Cmd.NAV_WAYPOINT]: [whole, ifKept],
  [Cmd.NAV_SPLINE_WAYPOINT]: [whole],
  [Cmd.NAV_LOITER_UNLIM]: [],
  [Cmd.NAV_LOITER_TURNS]: [whole],
  [Cmd.NAV_LOITER_TIME]: [whole],
  [Cmd.NAV_LOITER_TO_ALT]: [unused, ifKept],
  [Cmd.NAV_RETURN_TO_LAUNCH]: [],
  [Cmd.NAV_TAKEOFF]: [],
  [Cmd.NAV_LAND]: [ifKept, ifKept],
  [Cmd.NAV_VTOL_TAKEOFF]: [],
  [Cmd.NAV_VTOL_LAND]: [],
  [Cmd.NAV_DELAY]: [exact],
  [Cmd.CONDITION_DELAY]: [exact],
  [Cmd.CONDITION_GATE]: [],
  [Cmd.DO_LAND_START]: [],
  [Cmd.DO_JUMP]: [exact, exact],
  [Cmd.DO_CHANGE_SPEED]: [exact, exact],
  [Cmd.DO_SET_CAM_TRIGG_DIST]: [exact, ifKept, ifKept],
  [Cmd.DO_SET_SERVO]: [exact, whole],
  [Cmd.DO_VTOL_TRANSITION]: [exact],
  [Cmd.NAV_FENCE_POLYGON_VERTEX_INCLUSION]: [exact],
  [Cmd.NAV_FENCE_POLYGON_VERTEX_EXCLUSION]: [exact],
  [Cmd.NAV_FENCE_CIRCLE_INCLUSION]: [whole],
  [Cmd.NAV_FENCE_CIRCLE_EXCLUSION]: [whole],
}

/** The first way in which what the vehicle holds is not what was sent, beyond its firmware's rounding. */
export function findDifference(sent: WireItem[], held: WireItem[], firmware: Firmware | null): string | null {
  if (sent.length !== held.length) return `it has ${held.length} items, not ${sent.length}`
  for (const [index, item] of sent.entries()) {
    const what = differenceIn(item, held[index], firmware)
    if (what !== null) return `item ${index + 1} has another ${what}`
  }
  return null
}

function differenceIn(sent: WireItem, held: WireItem, firmware: Firmware | null): string | null {
  if (sent.command !== held.command) return 'command'
  if (firmware === 'px4' && sent.command < Cmd.NAV_LAST && sent.autocontinue !== held.autocontinue)
    return 'autocontinue'

  // A plane cannot wait at a waypoint, and keeps only its radius.
  const isPlaneWaypoint = firmware === 'plane' && sent.command === Cmd.NAV_WAYPOINT
  const tests = isPlaneWaypoint ? [ifKept, ifKept] : KEPT[sent.command]
  const keys = ['param1', 'param2', 'param3', 'param4', 'x', 'y', 'z'] as const
  const changed = (tests ?? keys.slice(0, hasPosition(sent.command) ? 4 : 7).map(() => ifKept)).findIndex(
    (test, index) => !test(sent[keys[index]], held[keys[index]]),
  )
  if (changed >= 0) return `parameter ${changed + 1}`
  const isMarker = sent.command === Cmd.DO_LAND_START && sent.frame === common.MavFrame.MISSION
  return hasPosition(sent.command) && !isMarker ? differenceInPlace(sent, held) : null
}

function differenceInPlace(sent: WireItem, held: WireItem): string | null {
  // One unit is a centimetre. PX4 keeps degrees as doubles, and cuts them on the way back.
  if (Math.abs(sent.x - held.x) > 1 || Math.abs(sent.y - held.y) > 1) return 'position'
  const isFence = sent.command >= Cmd.NAV_FENCE_RETURN_POINT && sent.command <= Cmd.NAV_FENCE_CIRCLE_EXCLUSION
  if (isFence) return null
  const altitudeTest = sent.command === Cmd.NAV_RALLY_POINT ? whole : centimetres
  if (!altitudeTest(sent.z, held.z)) return 'altitude'
  return datumOf(sent.frame) === datumOf(held.frame) ? null : 'altitude frame'
}

function datumOf(frame: common.MavFrame): common.MavFrame {
  return frame === common.MavFrame.MISSION ? common.MavFrame.GLOBAL : plainFrame(frame)
}
