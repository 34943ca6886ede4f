import { z } from 'zod'
import { FRAME } from './commands'

export const FIRMWARE_TYPES = { ardupilot: 3, px4: 12 } as const
/** MAV_TYPE numbers by kind of vehicle; the first is the one that is written. */
export const VEHICLE_TYPES = {
  multirotor: [2, 3, 13, 14, 15, 29, 35, 43],
  vtol: [20, 19, 21, 22, 23, 24, 25],
  rover: [10],
}

const lat = z.number().min(-90).max(90)
const lon = z.number().min(-180).max(180)
const placeSchema = z.tuple([lat, lon], z.number().nullable()).transform(([lat, lon]) => ({ lat, lon }))
const positionSchema = z
  .tuple([lat, lon, z.number().nullish()])
  .transform(([lat, lon, altM]) => ({ lat, lon, altM: altM ?? 0 }))
const polygonSchema = z.array(placeSchema)

const simpleItemSchema = z.object({
  type: z.literal('SimpleItem'),
  command: z.int().min(0).max(65_535),
  frame: z.int().min(0).max(255),
  autoContinue: z.boolean().default(true),
  doJumpId: z.number().optional(),
  /** Seven, or in files from before 2018 four with the rest in `coordinate`. Null stands for NaN. */
  params: z.array(z.number().nullable()),
  coordinate: z.array(z.number().nullable()).default([]),
})
export type SimpleItem = z.infer<typeof simpleItemSchema>

const complexItemSchema = z.object({
  type: z.literal('ComplexItem'),
  complexItemType: z.string(),
  polygon: polygonSchema.optional(),
  TransectStyleComplexItem: z.object({ Items: z.array(simpleItemSchema).default([]) }).optional(),
})

const geoFenceSchema = z.object({
  polygons: z.array(z.object({ inclusion: z.boolean(), polygon: polygonSchema.min(3) })).default([]),
  circles: z
    .array(
      z.object({
        inclusion: z.boolean(),
        homeCentered: z.literal(false, 'a fence that moves with home cannot be read').optional(),
        circle: z.object({ center: placeSchema, radius: z.number().positive() }),
      }),
    )
    .default([]),
  breachReturn: positionSchema.optional(),
  /** The single inclusion polygon of a version 1 fence. */
  polygon: polygonSchema.default([]),
})
export type GeoFence = z.infer<typeof geoFenceSchema>

/** Version 3 gives each point a frame. Before that, a point is a bare position with its height above home. */
const rallyPointSchema = z.preprocess(
  (point) => (Array.isArray(point) ? { coordinate: point, frame: FRAME.GLOBAL_RELATIVE_ALT } : point),
  z.object({
    coordinate: positionSchema,
    frame: z.literal([FRAME.GLOBAL, FRAME.GLOBAL_RELATIVE_ALT, FRAME.GLOBAL_TERRAIN_ALT]),
  }),
)

export const qgcPlanSchema = z.object({
  mission: z.object({
    firmwareType: z.number().optional(),
    vehicleType: z.number().optional(),
    cruiseSpeed: z.number().optional(),
    hoverSpeed: z.number().optional(),
    plannedHomePosition: positionSchema.optional(),
    items: z.array(z.discriminatedUnion('type', [simpleItemSchema, complexItemSchema])),
  }),
  geoFence: geoFenceSchema.prefault({}),
  rallyPoints: z.object({ points: z.array(rallyPointSchema).default([]) }).prefault({}),
})
export type QgcPlan = z.infer<typeof qgcPlanSchema>

export function isQgcPlan(json: unknown): boolean {
  return z.object({ fileType: z.literal('Plan') }).safeParse(json).success
}
