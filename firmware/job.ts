import { ringOf, type Box } from '@shared/geo/polygon'
import { newProject, type Project } from '@shared/project/project'
import type { Area } from '@shared/project/site'
import type { Aircraft } from './aircraft'
import type { Scenario } from './scenarios'
import { at, frame, Ground, PLATEAU_X } from './site'

const SURVEY_AGL_M = 40
const CHARGER_W = 1500
const ZONE_HALF_M = 12

export interface Job {
  project: Project
  ground: Ground
  zone: Box
  chargerW: number
  surveyAglM: number
}

/** A road runs east, with the field to its north and a no-fly zone between them. */
export function jobFor(
  { profile, field, endX, zoneAt }: Aircraft,
  { sorties, riseM = 0, hasLongZone, chargerW = CHARGER_W }: Scenario,
): Job {
  const ground = new Ground(riseM)
  const westX = riseM === 0 ? 60 : PLATEAU_X - 100
  const eastX = westX + field.lengthM
  const strips = riseM === 0 ? field.strips[sorties] : 1
  const surveyed = { minX: westX, maxX: eastX, minY: field.fromRoadM, maxY: field.fromRoadM + strips * field.spacingM }
  const { x, y } = zoneAt
  const [minX, maxX] = hasLongZone
    ? [westX + 2 * ZONE_HALF_M, eastX - 2 * ZONE_HALF_M]
    : [x - ZONE_HALF_M, x + ZONE_HALF_M]
  const zone = { minX, maxX, minY: y - ZONE_HALF_M, maxY: y + ZONE_HALF_M }

  const project = newProject('Firmware', [areaOf('Field', surveyed)])
  const { site, settings } = project
  site.noFlyZones = [areaOf('Zone', zone)]
  site.roads = [[at(0, 0), at(Math.max(eastX, PLATEAU_X), 0)]]
  site.start = at(0, 0)
  site.end = at(riseM === 0 ? endX : PLATEAU_X, 0)
  site.terrain = [ground.toGrid()]
  // This leaves the plateau as the only place to land.
  if (riseM !== 0) site.noLandingZones = [areaOf('Slope', { minX: 10, maxX: PLATEAU_X - 10, minY: -10, maxY: 10 })]
  settings.uav = { ...profile, recharge: { kind: 'charge', powerW: chargerW } }
  settings.ugv = { ...settings.ugv, speedMps: 4, marginS: 10 }
  settings.survey = { ...settings.survey, height: { by: 'altitude', metres: SURVEY_AGL_M }, spacingM: field.spacingM }
  settings.limits.heightToleranceM += Math.abs(riseM)
  settings.camera.minIntervalS = 0.2
  settings.search.seconds = 1
  return { project, ground, zone, chargerW, surveyAglM: SURVEY_AGL_M }
}

function areaOf(name: string, box: Box): Area {
  return { name, outline: ringOf(box).map(frame.toLatLon), holes: [] }
}
