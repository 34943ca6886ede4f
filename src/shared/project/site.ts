import { z } from 'zod'
import { latLonSchema, ringAreaM2, type LatLon } from '../geo/earth'
import { terrainGridSchema } from '../geo/terrain'

/** Open (the first vertex is not repeated), in either winding. */
const ringSchema = z.array(latLonSchema).min(3)

const areaSchema = z.object({
  name: z.string(),
  outline: ringSchema,
  /** A field's hole is left unsurveyed, and is flown over unless it is marked no-fly. */
  holes: z.array(z.object({ outline: ringSchema, noFly: z.boolean() })),
})
export type Area = z.infer<typeof areaSchema>

/** A flight level is by `pressure`: its true height moves with the weather. */
const heightLimitSchema = z.object({ metres: z.number(), above: z.enum(['ground', 'sea', 'pressure']) })
export type HeightLimit = z.infer<typeof heightLimitSchema>

/** Without limits, a zone reaches from the ground up. */
const zoneSchema = areaSchema.extend({ lower: heightLimitSchema.optional(), upper: heightLimitSchema.optional() })
export type Zone = z.infer<typeof zoneSchema>

/** A line that is surveyed by itself, in either direction. */
const singleStripSchema = z.object({ name: z.string(), ends: z.tuple([latLonSchema, latLonSchema]) })
export type SingleStrip = z.infer<typeof singleStripSchema>

export const siteSchema = z.object({
  fields: z.array(areaSchema),
  strips: z.array(singleStripSchema).default([]),
  /** A zone's holes are no part of it, however they are marked. */
  noFlyZones: z.array(zoneSchema),
  noLandingZones: z.array(zoneSchema),
  /** Two-way lines, joined where they share a vertex or one ends at another. With none, the UGV keeps to field edges. */
  roads: z.array(z.array(latLonSchema).min(2)),
  /** Where the vehicles begin and where they must finish. The planner chooses what is left out. */
  start: latLonSchema.optional(),
  end: latLonSchema.optional(),
  terrain: z.array(terrainGridSchema),
  /** The pilot's own keep-in fence, which each sortie is sent with in place of one drawn round it. */
  fence: z.array(ringSchema).default([]),
  /** The pilot's own rally points, with heights above home. They are shown and saved, but not sent. */
  rally: z.array(latLonSchema.extend({ heightM: z.number() })).default([]),
})
export type Site = z.infer<typeof siteSchema>

export function areaM2({ outline, holes }: Area): number {
  return holes.reduce((area, hole) => area - ringAreaM2(hole.outline), ringAreaM2(outline))
}

/** Its outline, then its holes. */
export function ringsOf({ outline, holes }: Area): LatLon[][] {
  return [outline, ...holes.map((hole) => hole.outline)]
}

/** Terrain is kept this far round the key places, for turns and for flights to the roads. */
export const TERRAIN_MARGIN_M = 3000

/** The places that every plan of the site visits: the corners of its fields, the ends of its strips, its start and its end. */
export function keyPlaces({ fields, strips, start, end }: Site): LatLon[] {
  const surveyed = [...fields.flatMap(({ outline }) => outline), ...strips.flatMap(({ ends }) => ends)]
  return [...surveyed, ...[start, end].flatMap((place) => place ?? [])]
}

export function hasSurvey({ fields, strips }: Site): boolean {
  return fields.length + strips.length > 0
}
