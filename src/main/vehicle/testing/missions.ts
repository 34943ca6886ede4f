import { common } from 'node-mavlink'
import type { MissionLabel } from '@shared/fleet'
import type { Mission, MissionItem } from '@shared/mission/mission'
import type { Firmware } from '../state/modes'

const { MavCmd, MavFrame } = common

export const HOME = { lat: 46.5, lon: 6.5, altM: 400 }
export const LABEL: MissionLabel = { name: 'Sortie 1', planId: 7, index: 0 }

export function itemAt(index: number, fields: Partial<MissionItem> = {}): MissionItem {
  return {
    command: MavCmd.NAV_WAYPOINT,
    frame: MavFrame.GLOBAL_RELATIVE_ALT,
    params: [0, 0, 0, 0],
    lat: (HOME.lat * 1e7 + index * 1000) / 1e7,
    lon: HOME.lon,
    altM: 30,
    autocontinue: true,
    ...fields,
  }
}

/** Missions at different heights differ in every item. */
export function missionFor(firmware: Firmware, count: number, altM = 30): Mission {
  return {
    autopilot: firmware === 'px4' ? 'px4' : 'ardupilot',
    vehicle: ({ copter: 'multirotor', px4: 'multirotor', plane: 'vtol', rover: 'rover' } as const)[firmware],
    home: HOME,
    speeds: { hoverMps: 5, cruiseMps: 5 },
    items: Array.from({ length: count }, (_, index) => itemAt(index, { altM })),
    fence: [],
    rally: [],
  }
}
