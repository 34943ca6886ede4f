import type { Flight } from '@shared/flight'

/** Why the computer must stay awake and the station must not quit unasked. */
export type Underway = 'armed' | 'survey' | null

export const UNDERWAY_TEXTS: Record<NonNullable<Underway>, { fact: string; ifGone: string }> = {
  armed: {
    fact: 'A vehicle is armed.',
    ifGone: 'It will carry on with its mission or its failsafe, with no one watching and nothing recorded.',
  },
  survey: {
    fact: 'A survey is under way.',
    ifGone: 'Nothing more will take off until you resume it, and the vehicles keep their survey settings.',
  },
}

/** Tells the host when a vehicle is armed, or a survey with real vehicles is under way, charging included. */
export class UnderwayWatch {
  private flight: Pick<Flight, 'survey' | 'simulation' | 'conduct'> = { survey: null, simulation: null, conduct: null }
  private isAnyArmed = false
  private told: Underway = null

  constructor(private readonly onChange: (underway: Underway) => void) {}

  armedChanged(isAnyArmed: boolean): void {
    this.isAnyArmed = isAnyArmed
    this.tell()
  }

  flightChanged(change: Partial<Flight>): void {
    this.flight = { ...this.flight, ...change }
    this.tell()
  }

  private get underway(): Underway {
    if (this.isAnyArmed) return 'armed'
    const { survey, simulation, conduct } = this.flight
    const isConducted = conduct !== null && conduct.phase !== 'preflight' && conduct.phase !== 'finished'
    return !simulation && (isConducted || survey?.phase === 'underway') ? 'survey' : null
  }

  private tell(): void {
    const { underway } = this
    if (underway === this.told) return
    this.told = underway
    this.onChange(underway)
  }
}
