import type { Vehicle } from '../vehicle/vehicle'

export interface RegisteredVehicle {
  id: string
  /** Such as "UAV 1". */
  name: string
  systemId: number
  vehicle: Vehicle
}

/** The connected vehicles. After a restart of the station they turn up one by one. */
export interface VehicleRegistry {
  /** In order of system id. */
  withRole(role: 'uav' | 'ugv'): RegisteredVehicle[]
}
