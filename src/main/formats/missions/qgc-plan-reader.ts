import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import type { Mission, MissionItem } from '@shared/mission/mission'
import { validate } from '@shared/validate'
import { within } from '../input'
import { checkCount, MAX_MISSION_ITEMS } from '../limits'
import { COMMAND, FRAME, isGlobalFrame } from './commands'
import {
  FIRMWARE_TYPES,
  qgcPlanSchema,
  VEHICLE_TYPES,
  type GeoFence,
  type QgcPlan,
  type SimpleItem,
} from './qgc-plan-schema'
import { checkPosition, type StoredMission } from './stored-mission'

const AUTOPILOTS: Mission['autopilot'][] = ['ardupilot', 'px4']
const VEHICLES: Mission['vehicle'][] = ['multirotor', 'vtol', 'rover']

export function validateQgcPlan(json: unknown): QgcPlan {
  return validate(qgcPlanSchema, json, 'The plan is damaged')
}

export function missionOfQgcPlan({ mission, geoFence, rallyPoints }: QgcPlan): StoredMission {
  const { firmwareType, vehicleType = NaN, hoverSpeed: hoverMps, cruiseSpeed: cruiseMps } = mission
  const unexpanded: string[] = []
  const simpleItems = mission.items.flatMap((item) => {
    if (item.type === 'SimpleItem') return [item]
    const waypoints = item.TransectStyleComplexItem?.Items ?? []
    if (waypoints.length === 0) unexpanded.push(item.complexItemType)
    return waypoints
  })
  checkCount('mission items', simpleItems.length, MAX_MISSION_ITEMS)
  return {
    mission: {
      autopilot: AUTOPILOTS.find((autopilot) => FIRMWARE_TYPES[autopilot] === firmwareType),
      vehicle: VEHICLES.find((vehicle) => VEHICLE_TYPES[vehicle].includes(vehicleType)),
      home: mission.plannedHomePosition,
      speeds: hoverMps === undefined || cruiseMps === undefined ? undefined : { hoverMps, cruiseMps },
      items: simpleItems.map((item, index) => within(`item ${index + 1}`, () => missionItem(item, simpleItems))),
      fence: fenceItems(geoFence),
      rally: rallyPoints.points.map(({ coordinate, frame }) => ({
        ...marker(COMMAND.NAV_RALLY_POINT, coordinate),
        frame,
      })),
    },
    unexpanded,
    surveys: mission.items.filter((item) => item.type === 'ComplexItem' && item.complexItemType === 'survey').length,
  }
}

function missionItem({ command, frame, autoContinue, params, coordinate }: SimpleItem, all: SimpleItem[]): MissionItem {
  const values = [...params, ...coordinate].map((value) => value ?? NaN)
  if (values.length < 7) throw new InputError(`A mission item has 7 parameters, not ${values.length}.`)
  const [p1, p2, p3, p4, x, y, altM] = values
  const [lat, lon] = isGlobalFrame(frame) ? [x, y] : [x || 0, y || 0]
  const first = command === COMMAND.DO_JUMP ? jumpTarget(p1, all) : p1
  return checkPosition({ command, frame, params: [first, p2, p3, p4], lat, lon, altM, autocontinue: autoContinue })
}

function jumpTarget(id: number, all: SimpleItem[]): number {
  const index = all.findIndex(({ doJumpId }) => doJumpId === id)
  if (index < 0) throw new InputError(`It jumps to item ${id}, which the plan does not have.`)
  return index + 1
}

function fenceItems({ polygons, circles, breachReturn, polygon }: GeoFence): MissionItem[] {
  const vertices = [{ inclusion: true, polygon }, ...polygons].flatMap(({ inclusion, polygon: ring }) =>
    ring.map((vertex) =>
      marker(
        inclusion ? COMMAND.NAV_FENCE_POLYGON_VERTEX_INCLUSION : COMMAND.NAV_FENCE_POLYGON_VERTEX_EXCLUSION,
        vertex,
        ring.length,
      ),
    ),
  )
  const centres = circles.map(({ inclusion, circle }) =>
    marker(
      inclusion ? COMMAND.NAV_FENCE_CIRCLE_INCLUSION : COMMAND.NAV_FENCE_CIRCLE_EXCLUSION,
      circle.center,
      circle.radius,
    ),
  )
  const returns = breachReturn
    ? [{ ...marker(COMMAND.NAV_FENCE_RETURN_POINT, breachReturn), frame: FRAME.GLOBAL_RELATIVE_ALT }]
    : []
  return [...vertices, ...centres, ...returns]
}

function marker(command: number, place: LatLon & { altM?: number }, size = 0): MissionItem {
  return { command, frame: FRAME.GLOBAL, params: [size, 0, 0, 0], altM: 0, ...place, autocontinue: true }
}
