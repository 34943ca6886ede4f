export const MISSION_FILE = /^u[ag]v-\d{2,}\.(waypoints|plan)$/

/** The name, without extension, of the mission files of a sortie (`uav`) or a drive (`ugv`). */
export function missionName(vehicle: 'uav' | 'ugv', index: number): string {
  return `${vehicle}-${String(index + 1).padStart(2, '0')}`
}
