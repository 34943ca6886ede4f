import { EllipsoidTerrainProvider, type ImageryLayer, type Scene } from 'cesium'
import { theme } from '../../ui/theme'
import { imageryOf, shadingOf, terrainOf } from './providers'
import type { Relief } from './relief'
import type { ShownMap } from './shown'

/** Any nearer, the bundled world map is a blur, and the ground is left plain. */
const WORLD_MAP_RANGE_M = 5_000_000

/** Imagery is toned towards the theme's ground, against which the plan's colours were chosen. */
const TONES = { light: { brightness: 1.4, contrast: 0.5 }, dark: { brightness: 0.65, contrast: 1 } }

/** The surface of Cesium's globe. From the bottom up: the world map, the shading of the hills, and imagery. */
export class Basemap {
  private shading?: ImageryLayer
  private imagery: ImageryLayer[] = []
  private isFar = false

  constructor(private readonly scene: Scene) {}

  setRange(rangeM: number): void {
    this.isFar = rangeM > WORLD_MAP_RANGE_M
    this.update()
  }

  setRelief(relief?: Relief): void {
    const { globe, imageryLayers } = this.scene
    if (this.shading) imageryLayers.remove(this.shading)
    this.shading = relief && shadingOf(relief)
    if (this.shading) imageryLayers.add(this.shading, 1)
    globe.terrainProvider = relief ? terrainOf(relief) : new EllipsoidTerrainProvider()
    this.update()
  }

  setImagery(maps: ShownMap[]): void {
    const { imageryLayers } = this.scene
    for (const layer of this.imagery) imageryLayers.remove(layer)
    this.imagery = maps.map(imageryOf)
    for (const layer of this.imagery) imageryLayers.add(layer)
    this.update()
  }

  /** Call it when the theme changes. */
  update(): void {
    const { globe, imageryLayers } = this.scene
    globe.show = this.isFar || imageryLayers.length > 1
    // Not hidden, because Cesium stretches the lowest layer that is shown over the whole Earth.
    imageryLayers.get(0).alpha = this.isFar ? 1 : 0
    for (const layer of this.imagery) Object.assign(layer, TONES[theme.value])
    this.scene.requestRender()
  }
}
