import { sumBy } from '../../collections'
import { namesOf } from '../../project/names'
import { listed } from '../../words'
import { FAILSAFE_CODES, HAZARDS, type Hazard, type Notice, type Sortie } from '../plan'

/** Each ends the sentence "A failsafe's return would…". */
export const HAZARD_WORDS: Record<Hazard, string> = {
  terrain: 'hit the ground or pass within the clearance',
  zone: 'cross or skirt a no-fly zone',
  fence: "leave the project's fence",
  ceiling: 'fly above the ceiling',
}

/** What is unsafe about one sortie's returns, by hazard. */
interface UnsafeTotal {
  sortie: number
  hazard: Hazard
  lengthM: number
  zones: { name: string }[]
}

export function unsafeTotals(sorties: Sortie[]): UnsafeTotal[] {
  return sorties.flatMap(({ failsafe }, sortie) =>
    HAZARDS.flatMap((hazard) => {
      const stretches = failsafe?.unsafe.filter((stretch) => stretch.hazard === hazard) ?? []
      if (stretches.length === 0) return []
      const zones = stretches.flatMap((stretch) => stretch.zones).map((name) => ({ name }))
      return { sortie, hazard, lengthM: Math.ceil(sumBy(stretches, ({ lengthM }) => lengthM)), zones }
    }),
  )
}

export function failsafeNotices(sorties: Sortie[]): Notice[] {
  const totals = unsafeTotals(sorties)
  const warnings = HAZARDS.flatMap((hazard): Notice[] => {
    const parts = totals.filter((total) => total.hazard === hazard).map(describeTotal)
    if (parts.length === 0) return []
    const text =
      `A failsafe's straight return would ${HAZARD_WORDS[hazard]} if it began on ${listed(parts)}. ` +
      'Be ready to take over on those stretches, which the map marks.'
    return [{ level: 'warning', code: FAILSAFE_CODES[hazard], text }]
  })
  return [...warnings, ...rallyNote(sorties)]
}

function describeTotal({ sortie, lengthM, zones }: UnsafeTotal): string {
  return `${lengthM} m of sortie ${sortie + 1}${zones.length > 0 ? ` (${namesOf(zones)})` : ''}`
}

function rallyNote(sorties: Sortie[]): Notice[] {
  const numbers = sorties.flatMap(({ failsafe }, index) => (failsafe?.rally.at(1) ? `${index + 1}` : []))
  if (numbers.length === 0) return []
  const text =
    `To keep returns clear, ${numbers.length > 1 ? 'sorties' : 'sortie'} ${listed(numbers)} also ${numbers.length > 1 ? 'have' : 'has'} ` +
    'rally points on the track, away from the UGV. A failsafe lands at the nearest, so see that each is fit to land on.'
  return [{ level: 'note', code: 'rally-on-track', text }]
}
