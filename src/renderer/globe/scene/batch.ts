import {
  ArcType,
  BlendingState,
  Cartesian3,
  Color,
  GeometryInstance,
  MaterialAppearance,
  PolygonGeometry,
  PolygonHierarchy,
  PolylineGeometry,
  PolylineMaterialAppearance,
  Primitive,
  type Appearance,
} from 'cesium'
import { tokenColour } from '../../ui/theme'
import { relief } from '../maps/backdrop'
import type { DrawnPoint, FillStyle, LineStyle, Shape } from '../shapes'
import { EDGE_PX, fillMaterial, lineMaterial } from './materials'

export function toCartesian(point: DrawnPoint): Cartesian3 {
  const { lat, lon, heightM = 0 } = point
  return Cartesian3.fromDegrees(lon, lat, heightM + (relief.value?.heightAt(point) ?? 0))
}

function positionsAlong(path: DrawnPoint[]): Cartesian3[] {
  return (relief.value?.draped(path) ?? path).map(toCartesian)
}

/** A shape of more paths is built by Cesium's workers, which takes longer but holds up no frame. */
const MOST_BUILT_IN_FRAME = 250

/** One shape as one draw call. */
export class Batch {
  readonly primitive: Primitive
  private readonly style: LineStyle | FillStyle

  constructor(shape: Shape) {
    this.style = 'line' in shape ? shape.line : shape.fill
    this.primitive = new Primitive({
      geometryInstances: geometriesOf(shape).map((geometry) => new GeometryInstance({ geometry })),
      appearance: appearanceOf(shape),
      asynchronous: ('line' in shape ? shape.paths : shape.polygons).length > MOST_BUILT_IN_FRAME,
      allowPicking: false,
      compressVertices: false,
    })
  }

  /** Takes up the current theme. Cheap: no geometry is rebuilt. */
  paint(layerOpacity: number): void {
    const { colour, opacity = 1 } = this.style
    const color = Color.fromCssColorString(tokenColour(colour)).withAlpha(opacity * layerOpacity)
    this.primitive.appearance.material.uniforms.color = color
  }
}

function geometriesOf(shape: Shape): (PolylineGeometry | PolygonGeometry)[] {
  if ('line' in shape) {
    const { VERTEX_FORMAT: vertexFormat } = PolylineMaterialAppearance
    const width = shape.line.widthPx + EDGE_PX
    return shape.paths
      .filter((path) => path.length > 1)
      .map(
        (path) => new PolylineGeometry({ positions: positionsAlong(path), width, vertexFormat, arcType: ArcType.NONE }),
      )
  }
  return shape.polygons.map((rings) => {
    const [outline, ...holes] = rings.map((ring) => new PolygonHierarchy(positionsAlong([...ring, ring[0]])))
    outline.holes = holes
    const { vertexFormat } = MaterialAppearance.MaterialSupport.BASIC
    return new PolygonGeometry({ polygonHierarchy: outline, vertexFormat, perPositionHeight: !!relief.value })
  })
}

function appearanceOf(shape: Shape): Appearance {
  const options = {
    translucent: false,
    renderState: { depthTest: { enabled: false }, blending: BlendingState.ALPHA_BLEND },
  }
  if ('line' in shape) return new PolylineMaterialAppearance({ ...options, material: lineMaterial(shape.line) })
  const { BASIC: materialSupport } = MaterialAppearance.MaterialSupport
  return new MaterialAppearance({ ...options, materialSupport, flat: true, material: fillMaterial(shape.fill) })
}
