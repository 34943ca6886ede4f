import type { Face, Vertex } from './models'

const RADIANS = Math.PI / 180

export interface Pose {
  rollDeg: number
  pitchDeg: number
  headingDeg: number
}

interface Camera {
  headingDeg: number
  /** 0 looks straight down. */
  tiltDeg: number
}

function turn(a: number, b: number, degrees: number): [number, number] {
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)]
  return [a * cos - b * sin, a * sin + b * cos]
}

/** Pixels right and down from the vehicle's centre, and how near the camera. */
export function project(
  [forward, right, up]: Vertex,
  pose: Pose,
  camera: Camera,
): { x: number; y: number; near: number } {
  const [rolledRight, rolledUp] = turn(right, up, -pose.rollDeg)
  const [level, raised] = turn(forward, rolledUp, pose.pitchDeg)
  const [ahead, x] = turn(level, rolledRight, pose.headingDeg - camera.headingDeg)
  const [above, near] = turn(ahead, raised, -camera.tiltDeg)
  return { x, y: -above, near }
}

/** The faces as SVG polygons, in the order to paint them. Models are built in layers, so height settles most of it. */
export function polygonsOf(faces: Face[], pose: Pose, camera: Camera): (Omit<Face, 'vertices'> & { points: string })[] {
  return faces
    .map(({ vertices, ...paint }) => {
      const corners = vertices.map((vertex) => project(vertex, pose, camera))
      const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length
      const order = 100 * mean(vertices.map(([, , up]) => up)) + mean(corners.map(({ near }) => near))
      return { ...paint, order, points: corners.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ') }
    })
    .sort((a, b) => a.order - b.order)
}
