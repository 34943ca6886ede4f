import type { Conduct, Prompt } from '@shared/conduct'
import { formatLatLon } from '@shared/geo/earth'
import { AutoApprover, isChore } from '../../conductor/auto-approver'
import type { Conductor } from '../../conductor/conductor'
import { deckUnder } from '../../conductor/coordinator/decks'
import { carrierOf, hasAuthority, type Situation } from '../../conductor/situation'
import type { FlightService } from '../../station/flight/flight-service'
import { Narrator } from './narrator'
import { order } from './orders'
import type { Terminal } from './terminal'

/** Checks fail at first while the vehicles are being heard, which is not worth telling. */
const SETTLING_S = 8

export interface AttendantOptions {
  flights: FlightService
  conductor: Conductor
  /** Unset with simulated vehicles, for which nothing is asked. */
  terminal?: Terminal
  /** The operator has said yes beforehand. */
  consents: boolean
  waitS: number
}

/** Stands between the conductor and a terminal: it narrates, and has the conductor's questions answered. */
export class Attendant {
  private readonly narrator = new Narrator()
  private readonly approver?: AutoApprover
  private readonly declined = new Set<string>()
  private stoppedFor: string | null = null
  private preflightSinceMs = performance.now()

  constructor(private readonly options: AttendantOptions) {
    const { flights, conductor, consents } = options
    this.approver = consents ? new AutoApprover(conductor, flights.simulation?.crew.isChoreDone) : undefined
  }

  /** Returns how the run ends, once it has. */
  step(): { problem: string | null } | undefined {
    const { flights, conductor } = this.options
    const { conduct, survey } = flights.getFlight()
    if (!conduct || !survey) return undefined
    this.narrator.follow(conduct, survey, conductor.situation)
    if (conduct.phase === 'finished') return { problem: null }
    if (conduct.phase === 'preflight') this.watchPreflight(conduct)
    this.stoppedFor ??= this.approver?.defeat ?? null
    if (this.stoppedFor === null) this.answer(conduct)
    else if (!conductor.situation.aircraft.isInAir) return this.windDown()
    else this.ask(conduct.prompts)
    return undefined
  }

  /** The aircraft is brought down first. */
  interrupt(): void {
    const { flights, conductor } = this.options
    this.stoppedFor = 'Interrupted. Run the same command to go on.'
    if (hasAuthority(conductor.situation)) order(flights, { kind: 'abort' })
  }

  private watchPreflight({ checks, prompts }: Conduct): void {
    const { terminal, waitS } = this.options
    const waitedS = (performance.now() - this.preflightSinceMs) / 1000
    const isOverdue = waitedS > waitS
    if (prompts.length > 0 || waitedS > Math.min(waitS, SETTLING_S)) this.narrator.listChecks(checks)
    if (terminal?.isAsking) this.preflightSinceMs = performance.now()
    const failed = checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'pending')
    if (!isOverdue || failed.length === 0) return
    const causes = failed.map(({ text }) => text).join(' ')
    this.stoppedFor ??= `The preflight failed. ${causes} Oxturn waited ${waitS} s; --wait gives it longer.`
  }

  private answer({ prompts, control, problem }: Conduct): void {
    const { approver } = this
    const answered = approver?.step()
    if (answered && ['parameters', 'plan', 'restart'].includes(answered.kind)) console.error(answered.text)
    if (answered?.kind === 'parameters') this.preflightSinceMs = performance.now()
    if (answered) return this.options.flights.refresh()
    this.ask(approver ? prompts.filter(isChore) : prompts)
    // A journal's pause says nothing until the aircraft has been heard.
    const { isRecalled } = this.options.conductor.situation.aircraft
    const isAbandoned = control !== 'conducting' && !isRecalled && this.options.terminal?.isInputOver
    if (isAbandoned && (!approver || problem === null)) this.stoppedFor ??= problem ?? 'Paused.'
  }

  private ask(prompts: Prompt[]): void {
    const { flights, terminal } = this.options
    const prompt = prompts.find(({ id }) => !this.declined.has(id))
    if (!prompt) return terminal?.stopAsking()
    const answer = terminal?.ask(prompt)
    if (answer === undefined) return
    if (answer === 'yes') return order(flights, { kind: 'answer', promptId: prompt.id })
    this.declined.add(prompt.id)
    if (prompt.kind === 'parameters' && flights.getFlight().conduct?.phase === 'preflight') return
    const unanswered = `Nobody answered "${prompt.label}?". Use a terminal${isChore(prompt) ? '' : ', or --yes'}.`
    this.stoppedFor ??= answer === 'no' ? 'Stopped at your word.' : unanswered
  }

  /** No rover is left driving. */
  private windDown(): { problem: string | null } | undefined {
    const { flights, conductor } = this.options
    const { situation } = conductor
    if (hasAuthority(situation) && situation.control === 'conducting') order(flights, { kind: 'pause' })
    const isRolling = situation.ugvs.some(({ isRover, isSeen, phase }) => isRover && isSeen && phase !== 'parked')
    return isRolling ? undefined : { problem: `${this.stoppedFor}${whereLanded(situation, `${this.stoppedFor}`)}` }
  }
}

/** For an aircraft that has to be fetched, unless the problem says where it is. */
function whereLanded(situation: Situation, problem: string): string {
  const { launches, telemetry } = situation.aircraft
  if (launches === 0 || !telemetry.position || deckUnder(situation, carrierOf(situation))) return ''
  const place = formatLatLon(telemetry.position)
  return problem.includes('on the ground at') ? '' : ` The aircraft is on the ground at ${place}.`
}
