import type { LatLon } from '@shared/geo/earth'
import type { MissionItem } from '@shared/mission/mission'
import { isAnticlockwise } from '../degree-plane'
import { COMMAND, fileFrame, FRAME } from './commands'
import { fenceShapesOf } from '@shared/mission/fence-shapes'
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
  const shapes = fenceShapesOf(items)
  const pair = ({ lat, lon }: LatLon): number[] => [lat, lon]
  // The format asks for clockwise polygons.
  const clockwise = (ring: LatLon[]): LatLon[] => (isAnticlockwise(ring) ? [...ring].reverse() : ring)
  const back = items.find(({ command }) => command === COMMAND.NAV_FENCE_RETURN_POINT)
  return {
    version: 2,
    polygons: shapes
      .filter((shape) => 'ring' in shape)
      .map(({ inclusion, ring }) => ({ version: 1, inclusion, polygon: clockwise(ring).map(pair) })),
    circles: shapes
      .filter((shape) => 'centre' in shape)
      .map(({ inclusion, centre, radiusM }) => ({
        version: 1,
        inclusion,
        circle: { center: pair(centre), radius: radiusM },
      })),
    breachReturn: back && aboveHome(back, homeAltM),
  }
}

/** Version 2, which every QGroundControl reads, has no frame for rally and return points: their heights are above home. */
function aboveHome({ frame, lat, lon, altM }: MissionItem, homeAltM: number): number[] {
  return [lat, lon, fileFrame(frame) === FRAME.GLOBAL ? altM - homeAltM : altM]
}
