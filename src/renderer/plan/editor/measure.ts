import { lineLengthM, ringAreaM2, type LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { selfCrossing } from '@shared/geo/self-crossing'
import { FORMS, type ShapeKind } from '@shared/project/shapes'
import { formatArea, formatDistance } from '../../ui/format'

/** A larger outline takes more than a frame to check, and is left to the planner. */
const MOST_CHECKED_VERTICES = 300

export interface Measure {
  text: string
  crossed?: boolean
}

/** The size of a shape in words. `holesM2` is taken off its area. */
export function measureOf(kind: ShapeKind, vertices: LatLon[], holesM2 = 0): Measure {
  if (vertices.length < 2) return { text: '' }
  if (!FORMS[kind].closed || vertices.length < 3) return { text: formatDistance(lineLengthM(vertices)) }
  if (vertices.length <= MOST_CHECKED_VERTICES && selfCrossing(vertices.map(new LocalFrame(vertices[0]).toLocal))) {
    return { text: 'The outline crosses itself', crossed: true }
  }
  const area = formatArea(Math.max(0, ringAreaM2(vertices) - holesM2))
  return { text: `${area} · ${formatDistance(lineLengthM([...vertices, vertices[0]]))} round` }
}
