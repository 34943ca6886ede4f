import { InputError } from '@shared/errors'
import type { MissionItem } from '@shared/mission/mission'
import { isAnticlockwise } from '../degree-plane'
import { COMMAND, fileFrame, FRAME } from './commands'
import { FIRMWARE_TYPES, VEHICLE_TYPES } from './qgc-plan-schema'
import { hasPosition, type MissionFile } from './stored-mission'

const GENERIC_FIRMWARE = 0
const MIXED_ALTITUDES = 0
const ALTITUDE_MODES: Record<number, number> = {
  [FRAME.GLOBAL_RELATIVE_ALT]: 1,
  [FRAME.GLOBAL]: 2,
  [FRAME.GLOBAL_TERRAIN_ALT]: 4,
}

/** A QGroundControl plan. JSON writes NaN as null, which is what the format asks for. */
export function qgcPlanText(mission: MissionFile): string {
  const { autopilot, vehicle, speeds, items } = mission
  const home = mission.home ?? { ...(items.find(hasPosition) ?? { lat: 0, lon: 0 }), altM: 0 }
  const plan = {
    fileType: 'Plan',
    version: 1,
    groundStation: 'Oxturn',
    mission: {
      version: 2,
      firmwareType: autopilot ? FIRMWARE_TYPES[autopilot] : GENERIC_FIRMWARE,
      vehicleType: vehicle && VEHICLE_TYPES[vehicle][0],
      cruiseSpeed: speeds?.cruiseMps,
      hoverSpeed: speeds?.hoverMps,
      globalPlanAltitudeMode: MIXED_ALTITUDES,
      plannedHomePosition: [home.lat, home.lon, home.altM],
      items: items.map(simpleItem),
    },
    geoFence: geoFence(mission.fence, home.altM),
    rallyPoints: { version: 2, points: mission.rally.map((point) => aboveHome(point, home.altM)) },
  }
  return `${JSON.stringify(plan, null, 2)}\n`
}

function simpleItem(item: MissionItem, index: number): object {
  const { command, params, lat, lon, altM } = item
  const frame = fileFrame(item.frame)
  return {
    type: 'SimpleItem',
    doJumpId: index + 1,
    command,
    frame,
    params: [...params, lat, lon, altM],
    autoContinue: item.autocontinue,
    ...(hasPosition(item) && { Altitude: altM, AltitudeMode: ALTITUDE_MODES[frame], AMSLAltAboveTerrain: null }),
  }
}

function geoFence(items: MissionItem[], homeAltM: number): object {
  const polygons: object[] = []
  const circles: object[] = []
  let breachReturn: number[] | undefined
  for (let index = 0; index < items.length; index++) {
    const { command, params, lat, lon } = items[index]
    const inclusion =
      command === COMMAND.NAV_FENCE_POLYGON_VERTEX_INCLUSION || command === COMMAND.NAV_FENCE_CIRCLE_INCLUSION
    if (command === COMMAND.NAV_FENCE_RETURN_POINT) {
      breachReturn = aboveHome(items[index], homeAltM)
    } else if (command === COMMAND.NAV_FENCE_CIRCLE_INCLUSION || command === COMMAND.NAV_FENCE_CIRCLE_EXCLUSION) {
      circles.push({ version: 1, inclusion, circle: { center: [lat, lon], radius: params[0] } })
    } else {
      const polygon = polygonAt(items, index)
      polygons.push({ version: 1, inclusion, polygon })
      index += polygon.length - 1
    }
  }
  return { version: 2, polygons, circles, breachReturn }
}

/** Each vertex gives the size of its polygon, and nothing else parts one polygon from the next. */
function polygonAt(items: MissionItem[], start: number): number[][] {
  const { command, params } = items[start]
  const vertices = items.slice(start, start + params[0]).filter((vertex) => vertex.command === command)
  if (vertices.length < 3 || vertices.length !== params[0]) {
    throw new InputError(`The fence polygon that begins at item ${start + 1} is incomplete.`)
  }
  // The format asks for clockwise polygons.
  if (isAnticlockwise(vertices)) vertices.reverse()
  return vertices.map(({ lat, lon }) => [lat, lon])
}

/** The format has no frame for rally and return points: their heights are above home. */
function aboveHome({ frame, lat, lon, altM }: MissionItem, homeAltM: number): number[] {
  return [lat, lon, fileFrame(frame) === FRAME.GLOBAL ? altM - homeAltM : altM]
}
