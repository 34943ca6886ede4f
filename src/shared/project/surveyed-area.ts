import { sumBy } from '../collections'
import { boundsOf, overlapOf } from '../geo/bounds'
import { LocalFrame } from '../geo/local-frame'
import { areaOf, merged, solidOf } from '../geo/solid'
import { areaM2, ringsOf, type Area } from './site'

/** The area of the fields, less their holes. Ground that lies in several counts once. */
export function surveyedAreaM2(fields: Area[]): number {
  const bounds = fields.map(({ outline }) => boundsOf(outline))
  const meeting = fields.filter((_, index) =>
    bounds.some((other, at) => at !== index && overlapOf(bounds[index], other)),
  )
  if (meeting.length === 0) return sumBy(fields, areaM2)
  const { toLocal } = LocalFrame.around(meeting.map(({ outline }) => outline[0]))
  const solids = meeting.map((field) => solidOf(ringsOf(field).map((ring) => ring.map(toLocal))))
  // Only the share that is repeated comes from the plane, so areas stay those of the ellipsoid.
  const repeated = 1 - areaOf(merged(solids.flat())) / sumBy(solids, areaOf) || 0
  return sumBy(fields, areaM2) - repeated * sumBy(meeting, areaM2)
}
