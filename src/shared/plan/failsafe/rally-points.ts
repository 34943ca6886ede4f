import type { Settings } from '../../project/settings'
import { surveyPattern } from '../../survey/camera'
import { touchdownOf, type Flown, type Plan, type RallyPoint } from '../plan'

/** PX4's default for RTL_RETURN_ALT. */
const PX4_RETURN_HEIGHT_M = 60

/** A flight with no planned returns has its landing as its only rally point. */
export function rallyPointsOf(flight: Flown, settings: Settings): RallyPoint[] {
  if (flight.failsafe) return flight.failsafe.rally
  const { lat, lon, altM } = touchdownOf(flight)
  const highestM = flight.legs.flatMap(({ points }) => points).reduce((top, point) => Math.max(top, point.altM), altM)
  const returnAltM = settings.uav.autopilot === 'px4' ? altM + usualReturnHeightM(settings) : highestM
  return [{ lat, lon, altM, returnAltM }]
}

/** Those that are not a rendezvous. "R2a" is the first of the second sortie. */
export function furtherRallyPoints({ sorties }: Plan): { label: string; sortie: number; point: RallyPoint }[] {
  return sorties.flatMap(({ failsafe }, sortie) =>
    (failsafe?.rally.slice(1) ?? []).map((point, index) => {
      const letter = String.fromCharCode('a'.charCodeAt(0) + index)
      return { label: `R${sortie + 1}${letter}`, sortie, point }
    }),
  )
}

/** How far above the rendezvous the return is flown. On PX4 one parameter sets that for every rally point. */
export function returnHeightOf(flight: Flown, settings: Settings): number {
  const [{ altM, returnAltM }] = rallyPointsOf(flight, settings)
  return Math.round(returnAltM - altM)
}

/** PX4's default where the limits allow it, so that an exported mission needs no other. */
export function usualReturnHeightM(settings: Settings): number {
  const { clearanceM, ceilingM } = settings.limits
  const isAllowed = PX4_RETURN_HEIGHT_M >= clearanceM && PX4_RETURN_HEIGHT_M <= ceilingM
  return isAllowed ? PX4_RETURN_HEIGHT_M : Math.floor(surveyPattern(settings).altitudeM)
}
