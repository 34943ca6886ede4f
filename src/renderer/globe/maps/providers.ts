import { wrapLongitude } from '@shared/geo/earth'
import { TILE_PATH, type Coverage } from '@shared/maps'
import {
  CustomHeightmapTerrainProvider,
  GeographicTilingScheme,
  ImageryLayer,
  Math as CesiumMath,
  Rectangle,
  UrlTemplateImageryProvider,
  type TerrainProvider,
} from 'cesium'
import type { Relief } from './relief'
import { shadedTile, SHADING_PX } from './shading'
import { MOST_OVERZOOM, type ShownMap } from './shown'

const MESH_NODES = 33
/** Cesium loads all of a layer's lowest zoom at once, however far away it is. */
const MOST_TILES_AT_LOWEST_ZOOM = 16
const HALF_EQUATOR_M = 20_037_508
const TILING = new GeographicTilingScheme()

export function terrainOf(relief: Relief): TerrainProvider {
  return new CustomHeightmapTerrainProvider({
    width: MESH_NODES,
    height: MESH_NODES,
    tilingScheme: TILING,
    callback(x, y, level) {
      const { west, south, east, north } = boundsOfTile(x, y, level)
      return new Float32Array(MESH_NODES ** 2).map((_, node) =>
        relief.heightAt({
          lat: north - ((north - south) * Math.floor(node / MESH_NODES)) / (MESH_NODES - 1),
          lon: west + ((east - west) * (node % MESH_NODES)) / (MESH_NODES - 1),
        }),
      )
    },
  })
}

export function shadingOf(relief: Relief): ImageryLayer {
  const provider = new UrlTemplateImageryProvider({
    url: 'drawn-here',
    tilingScheme: TILING,
    rectangle: rectangleOf(relief.bounds),
    // Told that tiles are smaller than they are, Cesium takes a finer level, which keeps the contours sharp.
    tileWidth: SHADING_PX / 2,
    tileHeight: SHADING_PX / 2,
    maximumLevel: Math.ceil(Math.log2((32 * HALF_EQUATOR_M) / (SHADING_PX * relief.spacingM))),
  })
  provider.requestImage = (x, y, level) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: SHADING_PX, height: SHADING_PX })
    const picture = new ImageData(SHADING_PX, SHADING_PX)
    picture.data.set(shadedTile(relief, boundsOfTile(x, y, level)))
    canvas.getContext('2d', { willReadFrequently: true })?.putImageData(picture, 0, 0)
    return Promise.resolve(canvas)
  }
  return new ImageryLayer(provider)
}

export function imageryOf({ id, coverage: { bounds, minZoom, maxZoom } }: ShownMap): ImageryLayer {
  const rectangle = rectangleOf(bounds)
  const lowestTiles = (rectangle.width * rectangle.height * 4 ** minZoom) / CesiumMath.TWO_PI ** 2
  const provider = new UrlTemplateImageryProvider({
    url: `${TILE_PATH}/${id}/{z}/{x}/{y}`,
    rectangle,
    minimumLevel: lowestTiles <= MOST_TILES_AT_LOWEST_ZOOM ? minZoom : 0,
    maximumLevel: maxZoom,
  })
  // A missing tile is no fault: Cesium shows the coarser one, and with a listener it does so quietly.
  provider.errorEvent.addEventListener(() => undefined)
  return new ImageryLayer(provider, { maximumTerrainLevel: maxZoom + MOST_OVERZOOM })
}

function rectangleOf({ west, south, east, north }: Coverage['bounds']): Rectangle {
  const wrapped = (lon: number): number => (Math.abs(lon) > 180 ? wrapLongitude(lon) : lon)
  return Rectangle.fromDegrees(wrapped(west), south, wrapped(east), north)
}

function boundsOfTile(x: number, y: number, level: number): Coverage['bounds'] {
  return TILING.tileXYToNativeRectangle(x, y, level)
}
