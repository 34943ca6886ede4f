import { areaPathsD, differenceD, FillRule, unionD } from 'clipper2-ts'
import { sumBy } from '../collections'
import { boundsOf, overlapOf } from '../geo/bounds'
import { LocalFrame } from '../geo/local-frame'
import { areaM2, type Area } from './site'

const MILLIMETRES = 3

/** The area of the fields, less their holes. Ground that lies in several counts once. */
export function surveyedAreaM2(fields: Area[]): number {
  const bounds = fields.map(({ outline }) => boundsOf(outline))
  const meetsAnother = bounds.map((own) => bounds.some((other) => other !== own && overlapOf(own, other)))
  const apartM2 = sumBy(
    fields.filter((_, index) => !meetsAnother[index]),
    areaM2,
  )
  const meeting = fields.filter((_, index) => meetsAnother[index])
  if (meeting.length === 0) return apartM2
  const { toLocal } = LocalFrame.around(meeting.map(({ outline }) => outline[0]))
  const grounds = meeting.flatMap(({ outline, holes }) => {
    const gaps = holes.flatMap((hole) => unionD([hole.outline.map(toLocal)], [], FillRule.NonZero, MILLIMETRES))
    return differenceD([outline.map(toLocal)], gaps, FillRule.NonZero, MILLIMETRES)
  })
  return apartM2 + areaPathsD(unionD(grounds, [], FillRule.NonZero, MILLIMETRES))
}
