import { Color, Material } from 'cesium'
import type { FillStyle, LineStyle } from '../shapes'

// Lines smooth their own edges, because software WebGL cannot afford multisampling.
const LINE = `
in float v_polylineAngle;
in float v_width;

czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  float fromMiddle = abs(materialInput.st.t - 0.5) * v_width;
  float cover = clamp((widthPx / 2.0 - fromMiddle) * czm_pixelRatio + 0.5, 0.0, 1.0);
  if (hollow) cover *= clamp((fromMiddle - widthPx / 6.0) * czm_pixelRatio + 0.5, 0.0, 1.0);
  float along = dot(gl_FragCoord.xy, vec2(cos(v_polylineAngle), -sin(v_polylineAngle))) / czm_pixelRatio;
  if (dashPx > 0.0) cover *= step(fract(along / dashPx), 0.6);
  material.diffuse = color.rgb;
  material.alpha = color.a * cover;
  return material;
}`

const FILL = `
czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  float stripe = step(fract((gl_FragCoord.x - gl_FragCoord.y) / (8.0 * czm_pixelRatio) + 0.01), 0.25);
  material.diffuse = color.rgb;
  material.alpha = color.a * (hatched ? mix(0.2, 1.0, stripe) : 1.0);
  return material;
}`

/** A line's geometry is this much wider than the line, to leave room for its soft edges. */
export const EDGE_PX = 1

export function lineMaterial({ widthPx, dashPx = 0, hollow = false }: LineStyle): Material {
  return material('OxturnLine', LINE, { widthPx, dashPx, hollow })
}

export function fillMaterial({ hatched = false }: FillStyle): Material {
  return material('OxturnFill', FILL, { hatched })
}

// Declared opaque although they blend: Cesium sorts translucent things by distance, and layers must keep their order.
function material(type: string, source: string, uniforms: object): Material {
  return new Material({ translucent: false, fabric: { type, source, uniforms: { color: new Color(), ...uniforms } } })
}
