/** One MAVLink mission item. `lat` and `lon` are degrees, and 0 for a command with no position. */
export interface MissionItem {
  command: number
  frame: number
  /** NaN where MAVLink means "leave unchanged". */
  params: [number, number, number, number]
  lat: number
  lon: number
  altM: number
  autocontinue: boolean
}

/** What one vehicle needs for one sortie or drive. */
export interface Mission {
  autopilot: 'ardupilot' | 'px4'
  vehicle: 'multirotor' | 'vtol' | 'rover'
  /** Where it starts, above mean sea level. ArduPilot's item 0 is made from this when the items are sent or written. */
  home: { lat: number; lon: number; altM: number }
  speeds: { hoverMps: number; cruiseMps: number }
  /** Without home. */
  items: MissionItem[]
  /** Fence vertices and rally points, as the items of their own transfers. */
  fence: MissionItem[]
  rally: MissionItem[]
  /** What the operator should know before flying it. */
  warning?: string
}
