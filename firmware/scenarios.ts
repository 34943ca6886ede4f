import type { LinkQuality } from './rig/radio'

/** What a step waits for: a number of seconds, a line of Oxturn's, or a moment of the true flight. */
export type Cue = number | RegExp | 'climbing' | 'mid-pass' | 'surveyed' | 'descending' | 'on the deck'

type Order = 'pause' | 'continue' | 'abort' | 'return'
type Fault = 'cut the links' | "cut the UGV's link" | 'lose RC' | 'reboot'
export type Action = Order | Fault

export interface Scenario {
  name: string
  /** How many the job is sized for. */
  sorties: 1 | 2 | 3
  steps: [Cue, Action][]
  /**
   * `survey`: every landing is on the deck, the field is covered, and `oxturn fly` ends well.
   * `deck`: the first sortie covers the field and lands on the deck.
   * `safe`: the aircraft comes to rest on the deck, at a rally point or at a planned landing.
   */
  goal: 'survey' | 'deck' | 'safe'
  /** The deck's height above the take-off. */
  riseM?: number
  /** The zone runs along most of the field, so that no rally point clears a return from mid-pass. */
  hasLongZone?: boolean
  link?: LinkQuality
  chargerW?: number
}

function cutLinks(phase: string, cue: Cue, ...before: [Cue, Action][]): Scenario {
  return { name: `link cut ${phase}`, sorties: 1, steps: [...before, [cue, 'cut the links']], goal: 'safe' }
}

// prettier-ignore
export const SCENARIOS: Scenario[] = [
  { name: 'three sorties', sorties: 3, steps: [], goal: 'survey' },
  { name: 'pause', sorties: 1, steps: [['mid-pass', 'pause'], [20, 'continue']], goal: 'survey' },
  { name: 'abort', sorties: 1, steps: [['mid-pass', 'abort']], goal: 'survey' },
  { name: 'Return', sorties: 1, steps: [['mid-pass', 'return']], goal: 'safe' },
  { name: 'Return behind a zone', sorties: 1, steps: [['mid-pass', 'return']], goal: 'safe', hasLongZone: true },
  cutLinks('in the take-off', 'climbing'),
  cutLinks('in a pass', 'mid-pass'),
  cutLinks('in a pause', 10, ['mid-pass', 'pause']),
  cutLinks('in a diversion', /Returning to|Diverting|Making for/, ['mid-pass', 'abort']),
  cutLinks('while waiting', /Waiting for/, ['surveyed', "cut the UGV's link"]),
  cutLinks('in the landing', 'descending'),
  { ...cutLinks('on the deck', 'on the deck'), sorties: 2 },
  // The charger is slow enough that the pack is still part-charged when the aircraft could fly again.
  { name: 'reboot on the deck', sorties: 2, steps: [['on the deck', 'reboot']], goal: 'survey', chargerW: 400 },
  { name: 'RC loss', sorties: 1, steps: [['mid-pass', 'lose RC']], goal: 'safe' },
  { name: 'deck 30 m higher', sorties: 1, steps: [], goal: 'deck', riseM: 30 },
  { name: 'deck 30 m lower', sorties: 1, steps: [], goal: 'deck', riseM: -30 },
  { name: 'slow lossy link', sorties: 1, steps: [], goal: 'survey', link: { baud: 57_600, loss: 0.1 } },
]
