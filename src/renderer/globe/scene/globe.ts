import { messageOf } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import {
  Cartesian2,
  Cartographic,
  Color,
  HeadingPitchRange,
  Math as CesiumMath,
  Matrix4,
  PrimitiveCollection,
  type CesiumWidget,
} from 'cesium'
import { ref, shallowRef } from 'vue'
import { tokenColour } from '../../ui/theme'
import { LEVELS, type DrawnPoint, type Level } from '../shapes'
import type { Size, Viewpoint } from '../viewpoint'
import { toCartesian, type Batch } from './batch'
import { createWidget } from './widget'

/** From the top left of the globe's window. */
export interface Pixel {
  x: number
  y: number
}

/** Any nearer, the bundled world map is a blur, and the ground is left plain. */
const WORLD_MAP_RANGE_M = 5_000_000

/** The Cesium scene, in the app's own terms. */
export class Globe {
  readonly size = shallowRef<Size>({ width: 1, height: 1 })
  private readonly widget: CesiumWidget
  private readonly levels = LEVELS.map(() => new PrimitiveCollection())
  private readonly framesDrawn = ref(0)

  constructor(container: HTMLElement, onFailure: (reason: string) => void) {
    this.widget = createWidget(container)
    const { scene, canvas } = this.widget
    for (const level of this.levels) scene.primitives.add(level)
    scene.renderError.addEventListener((_, error) => onFailure(messageOf(error)))
    canvas.addEventListener('webglcontextlost', () => onFailure('The graphics driver was reset.'))
    scene.postRender.addEventListener(() => {
      this.measure()
      this.framesDrawn.value++
    })
    this.measure()
  }

  look({ centre, rangeM, headingDeg, tiltDeg }: Viewpoint): void {
    const { camera, scene } = this.widget
    // Looking exactly down, the camera would lose its heading.
    const pitch = CesiumMath.toRadians(Math.max(tiltDeg, 0.01) - 90)
    camera.lookAt(toCartesian(centre), new HeadingPitchRange(CesiumMath.toRadians(headingDeg), pitch, rangeM))
    camera.lookAtTransform(Matrix4.IDENTITY)
    scene.globe.show = rangeM > WORLD_MAP_RANGE_M
    this.redraw()
  }

  /** Shows the batches until the returned function is called. */
  add(level: Level, batches: Batch[]): () => void {
    const collection = this.levels[LEVELS.indexOf(level)]
    for (const { primitive } of batches) collection.add(primitive)
    this.redraw()
    return () => {
      if (this.widget.isDestroyed()) return
      for (const { primitive } of batches) collection.remove(primitive)
      this.redraw()
    }
  }

  redraw(): void {
    const { scene } = this.widget
    scene.backgroundColor = scene.globe.baseColor = Color.fromCssColorString(tokenColour('ground'))
    scene.requestRender()
  }

  /** Undefined behind the camera. Reactive: it is worked out again after each frame. */
  pixelOf(point: DrawnPoint): Pixel | undefined {
    if (this.framesDrawn.value === 0) return undefined
    return this.widget.scene.cartesianToCanvasCoordinates(toCartesian(point))
  }

  /** Undefined in the sky. */
  groundAt({ x, y }: Pixel): LatLon | undefined {
    const hit = this.widget.camera.pickEllipsoid(new Cartesian2(x, y))
    if (!hit) return undefined
    const { latitude, longitude } = Cartographic.fromCartesian(hit)
    return { lat: CesiumMath.toDegrees(latitude), lon: CesiumMath.toDegrees(longitude) }
  }

  destroy(): void {
    this.framesDrawn.value = 0
    this.widget.destroy()
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.widget.canvas
    if (width !== this.size.value.width || height !== this.size.value.height) this.size.value = { width, height }
  }
}
