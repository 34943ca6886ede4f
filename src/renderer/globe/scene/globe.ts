import { messageOf } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import {
  Cartesian2,
  Cartesian4,
  Color,
  HeadingPitchRange,
  Math as CesiumMath,
  Matrix4,
  PrimitiveCollection,
  type CesiumWidget,
} from 'cesium'
import { shallowRef, watch } from 'vue'
import { theme, tokenColour } from '../../ui/theme'
import { relief } from '../maps/backdrop'
import { Basemap } from '../maps/basemap'
import { groundAlong } from '../maps/pick'
import { LEVELS, type DrawnPoint, type Level } from '../shapes'
import type { Size, Viewpoint } from '../viewpoint'
import { toCartesian } from './batch'
import { Layer } from './layer'
import { createWidget } from './widget'

/** From the top left of the globe's window. */
export interface Pixel {
  x: number
  y: number
}

/** The Cesium scene, in the app's own terms. */
export class Globe {
  readonly size = shallowRef<Size>({ width: 1, height: 1 })
  readonly basemap: Basemap
  private readonly widget: CesiumWidget
  private readonly levels = LEVELS.map(() => new PrimitiveCollection())
  /** From the Earth to the window, as the last frame was drawn. */
  private readonly projection = shallowRef<Matrix4>()
  private readonly stopPainting: () => void

  constructor(container: HTMLElement, onFailure: (reason: string) => void) {
    this.widget = createWidget(container)
    const { scene, canvas } = this.widget
    this.basemap = new Basemap(scene)
    for (const level of this.levels) scene.primitives.add(level)
    const failByReset = (): void => onFailure('The graphics driver was reset.')
    canvas.addEventListener('webglcontextlost', failByReset)
    // A frame may fail on the lost context before the event arrives.
    scene.renderError.addEventListener((_, error) =>
      canvas.getContext('webgl2')?.isContextLost() ? failByReset() : onFailure(messageOf(error)),
    )
    scene.postRender.addEventListener(() => {
      this.measure()
      const projection = Matrix4.multiply(scene.camera.frustum.projectionMatrix, scene.camera.viewMatrix, new Matrix4())
      if (!projection.equals(this.projection.value)) this.projection.value = projection
    })
    const paint = (): void => {
      scene.backgroundColor = scene.globe.baseColor = Color.fromCssColorString(tokenColour('ground'))
      this.redraw()
    }
    this.stopPainting = watch(theme, paint, { immediate: true })
    this.measure()
  }

  look({ centre, rangeM, headingDeg, tiltDeg }: Viewpoint): void {
    const { camera } = this.widget
    // Looking exactly down, the camera would lose its heading.
    const pitch = CesiumMath.toRadians(Math.max(tiltDeg, 0.01) - 90)
    camera.lookAt(toCartesian(centre), new HeadingPitchRange(CesiumMath.toRadians(headingDeg), pitch, rangeM))
    camera.lookAtTransform(Matrix4.IDENTITY)
    this.basemap.setRange(rangeM)
    this.redraw()
  }

  layer(level: Level): Layer {
    return new Layer(this.levels[LEVELS.indexOf(level)], () => this.widget.scene.requestRender())
  }

  redraw(): void {
    this.widget.scene.requestRender()
  }

  /** Undefined behind the camera. Reactive: it is worked out again after each frame that moves the view. */
  pixelOf(point: DrawnPoint): Pixel | undefined {
    if (!this.projection.value) return undefined
    // Cesium's own conversion measures the canvas each time, which lays the page out again for every marker.
    const { x, y, z } = toCartesian(point)
    const clip = Matrix4.multiplyByVector(this.projection.value, new Cartesian4(x, y, z, 1), new Cartesian4())
    const { width, height } = this.size.value
    return clip.w > 0 ? { x: (width * (1 + clip.x / clip.w)) / 2, y: (height * (1 - clip.y / clip.w)) / 2 } : undefined
  }

  /** Undefined in the sky. */
  groundAt({ x, y }: Pixel): LatLon | undefined {
    const ray = this.widget.camera.getPickRay(new Cartesian2(x, y))
    return ray && groundAlong(ray, relief.value)
  }

  destroy(): void {
    this.stopPainting()
    this.projection.value = undefined
    this.widget.destroy()
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.widget.canvas
    if (width !== this.size.value.width || height !== this.size.value.height) this.size.value = { width, height }
  }
}
