import { z } from 'zod'
import { uavProfileSchema, ugvProfileSchema } from './vehicles'

const millimetres = z.number().min(0.1).max(2000)
const overlap = z.number().min(0).max(0.95)

/** Pointing straight down, with the sensor's width across the track. */
export const cameraSchema = z.object({
  name: z.string(),
  sensorWidthMm: millimetres,
  sensorHeightMm: millimetres,
  focalLengthMm: millimetres,
  imageWidthPx: z.int().positive(),
  minIntervalS: z.number().min(0),
  /** The pilot's word that the autopilot confirms none of its photos. Coverage is then judged by the track. */
  givesNoFeedback: z.boolean().optional(),
})
export type Camera = z.infer<typeof cameraSchema>

const surveySchema = z.object({
  height: z.discriminatedUnion('by', [
    z.object({ by: z.literal('altitude'), metres: z.number().min(1).max(5000) }),
    z.object({ by: z.literal('resolution'), cmPerPixel: z.number().min(0.01).max(200) }),
  ]),
  sideOverlap: overlap,
  frontOverlap: overlap,
  /** Takes the place of the spacing that the side overlap gives. */
  spacingM: z.number().min(0.5).max(5000).optional(),
  /** Flown again when a strip is resumed after a landing. */
  resumeOverlapM: z.number().min(0).max(1000),
})
export type Survey = z.infer<typeof surveySchema>

const limitsSchema = z.object({
  /** Heights above the ground. */
  ceilingM: z.number().min(1).max(10_000),
  clearanceM: z.number().min(0).max(10_000),
  /** How far the flight may stray from the survey height as it follows the terrain. */
  heightToleranceM: z.number().min(1).max(500),
  noFlyMarginM: z.number().min(0).max(5000),
})
export type Limits = z.infer<typeof limitsSchema>

export const settingsSchema = z.object({
  uav: uavProfileSchema,
  ugv: ugvProfileSchema,
  camera: cameraSchema,
  survey: surveySchema,
  /** Steady, from a bearing clockwise of true north. */
  wind: z.object({ speedMps: z.number().min(0).max(100), fromDeg: z.number().min(0).max(360) }),
  limits: limitsSchema,
  search: z.object({ seconds: z.number().min(0).max(3600), seed: z.int() }),
})
export type Settings = z.infer<typeof settingsSchema>
