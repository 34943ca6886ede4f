import { formatLatLon } from '@shared/geo/earth'
import { furtherRallyPoints, returnHeightOf } from '@shared/plan/failsafe/rally-points'
import type { Plan } from '@shared/plan/plan'
import { HAZARD_WORDS, unsafeTotals } from '@shared/plan/report/failsafe-notices'
import { namesOf } from '@shared/project/names'
import type { Settings } from '@shared/project/settings'
import { markup, type Markup } from './markup'
import { table } from './printed-page'

export function failsafeSection(settings: Settings, plan: Plan): Markup {
  const rallyRows = furtherRallyPoints(plan).map(({ label, sortie, point }) => [
    label,
    sortie + 1,
    formatLatLon(point),
    `${Math.round(point.returnAltM - point.altM)} m`,
  ])
  const unsafeRows = unsafeTotals(plan.sorties).map(({ sortie, hazard, lengthM, zones }) => [
    sortie + 1,
    `${lengthM} m`,
    HAZARD_WORDS[hazard] + (zones.length > 0 ? `: ${namesOf(zones)}` : ''),
  ])
  return markup`<h2>Failsafe returns</h2>
<p>A failsafe flies straight to the nearest of its sortie's landing and rally points, and lands there. That is planned for ${assumedParameters(settings, plan)}.</p>
${rallyRows.length > 0 && table(['Rally point', 'Sortie', 'Latitude, longitude', 'Reached at a height of'], rallyRows)}
${unsafeRows.length > 0 && table(['Sortie', 'From', 'The return would'], unsafeRows)}`
}

function assumedParameters(settings: Settings, { sorties }: Plan): string {
  const { autopilot, fixedWing } = settings.uav
  if (autopilot === 'px4') {
    const heights = fixedWing ? 'RTL_RETURN_ALT and RTL_DESCEND_ALT' : 'RTL_RETURN_ALT'
    return `RTL_TYPE 1, with ${heights} at ${returnHeightOf(sorties[0], settings)} m`
  }
  const rally = 'RALLY_INCL_HOME 0, a RALLY_LIMIT_KM that takes in the sortie'
  return fixedWing
    ? `${rally}, Q_RTL_MODE 1 or 3, and RTL_ALTITUDE -1`
    : `${rally}, and a return height (RTL_ALT) of at most 15 m`
}
