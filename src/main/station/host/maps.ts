import type { Handlers } from '@shared/api'
import { TILE_PATH, type MapRequests } from '@shared/maps'
import type { MapLibrary } from '../../maps/library'
import { imageTypeOf, isOnEarth } from '../../maps/tile'
import type { Inbox } from './inbox'
import { page, type Page } from './pages'

const TILE = new RegExp(`^/${TILE_PATH}/([\\w-]+)/(\\d+)/(\\d+)/(\\d+)$`)

export function mapHandlers(maps: MapLibrary, inbox: Inbox): Handlers<MapRequests> {
  return {
    getMaps: () => maps.list(),
    importMap: (file, reading) =>
      inbox.keep(file, maps.copiesFolder, (path) => maps.add({ name: file.name, path, crs: reading?.crs })),
    showMap: (id, shown) => maps.show(id, shown),
    removeMap: (id) => maps.remove(id),
    chooseOnlineMap: (source) => maps.chooseOnline(source),
    clearMapCache: () => maps.clearCache(),
  }
}

/** Undefined for a path that is not a tile's. A gap in a map is no error, and nothing but a picture is passed on. */
export async function tilePage(maps: MapLibrary, urlPath: string): Promise<Page | undefined> {
  const [, id, ...numbers] = TILE.exec(urlPath) ?? []
  if (!id) return undefined
  const [zoom, x, y] = numbers.map(Number)
  const bytes = isOnEarth({ zoom, x, y }) ? await maps.tile(id, { zoom, x, y }) : undefined
  const type = bytes && imageTypeOf(bytes)
  return bytes && type ? page(200, type, Buffer.from(bytes)) : page(204, 'text/plain', Buffer.alloc(0))
}
