import type { VehicleStatus } from '@shared/fleet'
import type { Bounds } from '@shared/geo/bounds'
import type { LatLon } from '@shared/geo/earth'
import type { Coverage } from '@shared/maps'
import type { Mission } from '@shared/mission/mission'
import type { Zone } from '@shared/project/site'
import type { RasterSummary } from './terrain-summary'

// These keys are the JSON of `oxturn inspect`, which scripts rely on.

export interface AreaTotals {
  polygons: number
  holes: number
  areaM2: number
}

export interface AreaSummary {
  name: string
  vertices: number
  holes: number
  areaM2: number
}

export interface FieldsSummary extends AreaTotals {
  kind: 'fields'
  /** Less than `areaM2` where fields overlap. */
  surveyedM2: number
  bounds: Bounds
  fields: AreaSummary[]
}

export interface ZonesSummary extends AreaTotals {
  kind: 'zones'
  bounds: Bounds
  zones: (AreaSummary & Pick<Zone, 'lower' | 'upper'>)[]
}

export interface RoadsSummary {
  kind: 'roads'
  lines: number
  lengthM: number
  bounds: Bounds
}

export interface MissionSummary extends Partial<Pick<Mission, 'autopilot' | 'vehicle' | 'home'>> {
  kind: 'mission'
  /** Surveys expanded, home not counted. In a file of nothing but fence or rally items, those. */
  items: number
  fenceItems: number
  rallyPoints: number
  /** How often each MAVLink command occurs among the items. */
  commands: Record<number, number>
}

export interface TerrainSummary {
  kind: 'terrain'
  rasters: RasterSummary[]
  /** At the place that was asked about; null if the ground there is not known. */
  heightM?: number | null
}

export interface ProjectSummary extends AreaTotals {
  kind: 'project'
  name: string
  strips: number
  noFlyZones: number
  noLandingZones: number
  roads: number
  terrainGrids: number
  plan: { cells: number; sorties: number; durationS: number } | null
}

interface InstanceSummary {
  kind: 'instance'
  cells: number
  lengthM: number
}

export interface MapSummary extends Coverage {
  kind: 'map'
  format: string
  /** Left out for a GeoTIFF, whose tiles are made as they are needed. */
  tiles?: number
}

export interface LogSummary {
  kind: 'log'
  format: string
  /** By the log's own timestamps. */
  durationS: number
  /** By the vehicle's clock, for a simulator that ran faster than real time. */
  simulatedS?: number
  /** In ISO 8601; null if the log does not know the date. */
  start: string | null
  records: number
  skippedBytes: number
  vehicles: (Pick<VehicleStatus, 'systemId' | 'kind' | 'autopilot'> & {
    positions: number
    first: LatLon | null
    last: LatLon | null
    /** Above mean sea level. */
    maxAltitudeM: number | null
    photos: number
  })[]
}

export type Summary =
  | LogSummary
  | InstanceSummary
  | MapSummary
  | FieldsSummary
  | ZonesSummary
  | RoadsSummary
  | MissionSummary
  | TerrainSummary
  | ProjectSummary
