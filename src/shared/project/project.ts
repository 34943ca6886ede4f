import { z } from 'zod'
import { CAMERA_PRESETS, UAV_PRESETS, UGV_PRESETS } from './presets'
import { settingsSchema } from './settings'
import { siteSchema, type Area } from './site'

export const projectSchema = z.object({ name: z.string(), site: siteSchema, settings: settingsSchema })
export type Project = z.infer<typeof projectSchema>

export function newProject(name: string, fields: Area[]): Project {
  return {
    name,
    site: { fields, strips: [], noFlyZones: [], noLandingZones: [], roads: [], terrain: [], fence: [], rally: [] },
    settings: structuredClone({
      uav: UAV_PRESETS.multirotor,
      ugv: UGV_PRESETS.rover,
      camera: CAMERA_PRESETS['one-inch'],
      survey: { height: { by: 'altitude', metres: 80 }, sideOverlap: 0.7, frontOverlap: 0.75, resumeOverlapM: 20 },
      wind: { speedMps: 0, fromDeg: 0 },
      limits: { ceilingM: 120, clearanceM: 10, heightToleranceM: 5, noFlyMarginM: 15 },
      search: { seconds: 3, seed: 1 },
    }),
  }
}
