import { z } from 'zod'
import { chosenFileSchema, readingSchema, type ChosenFile, type Reading } from './files'

/** Tiles are in Web Mercator, counted from the north-west, at `maps/ID/ZOOM/X/Y` relative to the page. */
export const TILE_PATH = 'maps'
export const MAX_ZOOM = 24

export interface Coverage {
  /** In degrees. Across the date line, west is more than east. */
  bounds: { west: number; south: number; east: number; north: number }
  minZoom: number
  maxZoom: number
  credit: string
}

export interface ImportedMap {
  id: string
  name: string
  shown: boolean
  /** Null while the file cannot be read, as when its drive is unplugged. */
  coverage: Coverage | null
  /** Its format, or why it cannot be read. */
  status: string
}

export const onlineSourceSchema = z.object({
  name: z.string().max(100),
  url: z
    .string()
    .max(2000)
    .regex(/^https?:\/\/[^\s/{}]+\/(?=\S*\{z\})(?=\S*\{x\})(?=\S*\{-?y\})\S+$/, {
      error: 'Give an http or https address with {z}, {x} and {y} in its path',
    }),
  credit: z.string().trim().min(1, 'Name the source of the map').max(300),
  maxZoom: z.int().min(0).max(MAX_ZOOM),
})
export type OnlineSource = z.infer<typeof onlineSourceSchema>

export const ONLINE_SOURCES: OnlineSource[] = [
  {
    name: 'OpenStreetMap',
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    credit: '© OpenStreetMap contributors, openstreetmap.org/copyright',
    maxZoom: 19,
  },
  {
    name: 'USGS aerial imagery (United States)',
    url: 'https://basemap.nationalmap.gov/arcgis/rest/services/USGSImageryOnly/MapServer/tile/{z}/{y}/{x}',
    credit: 'USDA, USGS The National Map: Orthoimagery',
    maxZoom: 16,
  },
]

/** Maps belong to this computer, not to a project. */
export interface Maps {
  /** From the bottom up, over the online source. */
  imported: ImportedMap[]
  /** `problem` says why only cached tiles are shown. */
  online: { id: string; source: OnlineSource; problem: string | null } | null
}

const id = z.string().max(100)

export const mapArguments = {
  getMaps: z.tuple([]),
  importMap: z.tuple([chosenFileSchema, readingSchema.optional()]),
  showMap: z.tuple([id, z.boolean()]),
  /** Never deletes the user's own file. */
  removeMap: z.tuple([id]),
  chooseOnlineMap: z.tuple([onlineSourceSchema.nullable()]),
  clearMapCache: z.tuple([]),
}

export interface MapRequests {
  getMaps(): Maps
  importMap(file: ChosenFile, reading?: Reading): void
  showMap(id: string, shown: boolean): void
  removeMap(id: string): void
  chooseOnlineMap(source: OnlineSource | null): void
  clearMapCache(): void
}

export interface MapEvents {
  mapsChanged(maps: Maps): void
}
