import {
  buildModuleUrl,
  CesiumWidget,
  GeographicTilingScheme,
  ImageryLayer,
  PerspectiveFrustum,
  UrlTemplateImageryProvider,
} from 'cesium'
import { FIELD_OF_VIEW_DEG } from '../viewpoint'

/** Asks nothing of the network, and draws only when something has changed. Throws without WebGL. */
export function createWidget(container: HTMLElement): CesiumWidget {
  const software = rendersInSoftware()
  const widget = new CesiumWidget(container, {
    baseLayer: new ImageryLayer(bundledWorldMap()),
    creditContainer: document.createElement('div'),
    requestRenderMode: true,
    maximumRenderTimeChange: Infinity,
    scene3DOnly: true,
    skyBox: false,
    skyAtmosphere: false,
    orderIndependentTranslucency: false,
    msaaSamples: software ? 1 : 4,
    // In software, a dense screen gets only one pixel for each of the page's.
    useBrowserRecommendedResolution: software && devicePixelRatio > 1,
    showRenderLoopErrors: false,
    blurActiveElementOnCanvasFocus: false,
  })
  const { scene, camera } = widget
  scene.fog.enabled = false
  scene.globe.showGroundAtmosphere = false
  // Cesium's own gestures pick the globe's tiles, which are hidden near the ground.
  scene.screenSpaceCameraController.enableInputs = false
  scene.screenSpaceCameraController.enableCollisionDetection = false
  if (camera.frustum instanceof PerspectiveFrustum) camera.frustum.fov = (FIELD_OF_VIEW_DEG * Math.PI) / 180
  return widget
}

/** Natural Earth II, which is in the public domain and comes with Cesium. */
function bundledWorldMap(): UrlTemplateImageryProvider {
  return new UrlTemplateImageryProvider({
    url: `${buildModuleUrl('Assets/Textures/NaturalEarthII')}/{z}/{x}/{reverseY}.jpg`,
    tilingScheme: new GeographicTilingScheme(),
    maximumLevel: 2,
  })
}

function rendersInSoftware(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2')
  if (!gl) throw new Error('WebGL 2 is turned off or not supported.')
  const info = gl.getExtension('WEBGL_debug_renderer_info')
  const renderer = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER))
  gl.getExtension('WEBGL_lose_context')?.loseContext()
  return /swiftshader|llvmpipe|software|basic render/i.test(renderer)
}
