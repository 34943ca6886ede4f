import type { LatLon } from '../../../geo/earth'
import { UAV_PRESETS } from '../../../project/presets'
import type { FlightMode } from '../../plan'
import { Sketch, type At, type Flight, type Step } from './sketch'

const step =
  (kind: Step['kind'], mode?: FlightMode) =>
  (...to: At[]): Step => ({ kind, mode, to })

export const transit = step('transit')
export const pass = step('pass')
export const glide = step('transit', 'fixed-wing')
export const wingPass = step('pass', 'fixed-wing')
export const takeWing = step('transition', 'fixed-wing')
export const brake = step('transition', 'multirotor')

export interface SketchedSite {
  sketch: Sketch
  flights: Flight[]
}

/** A field of 400 × 160 m in four strips and two sorties, with the UGV along its western edge and a ride between. */
export function multirotorSite(origin?: LatLon): SketchedSite {
  const sketch = new Sketch(origin)
  sketch.project.site.fields = [sketch.box(0, 0, 400, 160)]
  sketch.project.settings.survey.spacingM = 40
  const outAndBack = (y: number): Flight => ({
    from: [0, y],
    steps: [transit([0, y + 20]), pass([400, y + 20]), transit([400, y + 60]), pass([0, y + 60]), transit([0, y + 70])],
  })
  return { sketch, flights: [outAndBack(0), outAndBack(80)] }
}

/** Chords of a left turn through 180° that starts eastwards from (x, y). */
export function halfTurn(x: number, y: number, radiusM: number, chords = 6): At[] {
  return Array.from({ length: chords }, (_, index) => {
    const angle = (Math.PI * (index + 1)) / chords
    return [x + radiusM * Math.sin(angle), y + radiusM * (1 - Math.cos(angle))]
  })
}

/** A field of 400 × 240 m in two strips, flown on the wing. */
export function vtolSite(): SketchedSite {
  const sketch = new Sketch()
  sketch.project.site.fields = [sketch.box(0, -60, 400, 180)]
  sketch.project.settings.survey.spacingM = 120
  sketch.project.settings.uav = {
    ...UAV_PRESETS.vtol,
    fixedWing: { ...UAV_PRESETS.vtol.fixedWing, speedMps: 18, turnRadiusM: 60, transitionM: 150 },
  }
  sketch.project.settings.ugv.speedMps = 5
  const steps = [
    takeWing([0, 0]),
    wingPass([400, 0]),
    glide(...halfTurn(400, 0, 60)),
    wingPass([0, 120]),
    brake([-150, 120]),
  ]
  return { sketch, flights: [{ from: [-150, 0], steps }] }
}
