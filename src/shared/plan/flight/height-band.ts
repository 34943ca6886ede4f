import { InfeasibleError } from '../../errors'
import type { Limits } from '../../project/settings'

/** Kept in hand on each side, for the ground between two samples. */
const SPARE_M = 0.25

/** The heights above the ground that the aircraft may use. */
export interface HeightBand {
  middleM: number
  halfM: number
  bottomM: number
}

export function heightBand(altitudeM: number, limits: Limits, isFlat: boolean): HeightBand {
  const { ceilingM, clearanceM, heightToleranceM } = limits
  const survey = `The survey height of ${+altitudeM.toFixed(1)} m`
  if (altitudeM > ceilingM) {
    throw new InfeasibleError(
      `${survey} is above the ceiling of ${ceilingM} m. Fly lower, or raise the ceiling if you may.`,
    )
  }
  if (altitudeM < clearanceM) {
    throw new InfeasibleError(
      `${survey} is below the clearance of ${clearanceM} m. Fly higher, or lower the clearance.`,
    )
  }
  if (isFlat) return { middleM: altitudeM, halfM: 0, bottomM: altitudeM }
  const topM = Math.min(ceilingM, altitudeM + heightToleranceM)
  const bottomM = Math.max(clearanceM, altitudeM - heightToleranceM)
  if (topM - bottomM < 1) {
    throw new InfeasibleError(
      `Following terrain needs 1 m between the clearance (${clearanceM} m) and the ceiling (${ceilingM} m). Move them apart.`,
    )
  }
  return { middleM: (topM + bottomM) / 2, halfM: (topM - bottomM) / 2 - SPARE_M, bottomM }
}
