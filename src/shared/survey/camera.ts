import type { Settings } from '../project/settings'

export interface SurveyPattern {
  /** Above the ground. */
  altitudeM: number
  resolutionCmPerPixel: number
  spacingM: number
  /** The width of ground in one photo. */
  swathM: number
  triggerDistanceM: number
}

export function surveyPattern({ camera, survey }: Pick<Settings, 'camera' | 'survey'>): SurveyPattern {
  const { height } = survey
  const swathPerMetre = camera.sensorWidthMm / camera.focalLengthMm
  const altitudeM =
    height.by === 'altitude' ? height.metres : ((height.cmPerPixel / 100) * camera.imageWidthPx) / swathPerMetre
  const swathM = altitudeM * swathPerMetre
  return {
    altitudeM,
    resolutionCmPerPixel: (100 * swathM) / camera.imageWidthPx,
    spacingM: survey.spacingM ?? swathM * (1 - survey.sideOverlap),
    swathM,
    triggerDistanceM: ((altitudeM * camera.sensorHeightMm) / camera.focalLengthMm) * (1 - survey.frontOverlap),
  }
}
