import type { Vehicle } from '../vehicle/vehicle'

export interface CrewMember {
  /** Such as "UAV 1". */
  name: string
  systemId: number
  vehicle: Vehicle
}

/** The connected vehicles. After a restart of the station they turn up one by one. */
export interface Crew {
  /** In order of system id. */
  withRole(role: 'uav' | 'ugv'): CrewMember[]
}
