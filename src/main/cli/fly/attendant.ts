import { createInterface, type Interface } from 'node:readline'
import type { Conduct, ConductOrder, Prompt } from '@shared/conduct'
import { messageOf } from '@shared/errors'
import type { Conductor } from '../../conductor/conductor'
import { Deputy } from '../../conductor/deputy'
import type { StandIns } from '../../conductor/stand-ins'
import { Narrator } from './narrator'

const WORDS: Record<string, ConductOrder> = {
  pause: { kind: 'pause' },
  continue: { kind: 'continue' },
  takeover: { kind: 'takeOver' },
  abort: { kind: 'abort' },
  full: { kind: 'batteryFull' },
}

export interface AttendantOptions {
  /** The operator has said yes beforehand. */
  consents?: boolean
  standIns?: StandIns
  waitS: number
}

/** Stands between the conductor and a terminal: it narrates, asks, and takes orders. */
export class Attendant {
  private readonly narrator: Narrator
  private readonly deputy?: Deputy
  private readonly input?: Interface
  /** Answers that were piped in ahead of their questions. */
  private readonly answers: string[] = []
  private readonly declined = new Set<string>()
  private asked?: Prompt
  private isInputOver = false
  private stoppedFor: string | null = null
  private preflightSinceMs = performance.now()

  constructor(
    private readonly conductor: Conductor,
    private readonly options: AttendantOptions,
  ) {
    this.narrator = new Narrator(conductor)
    this.deputy = options.consents ? new Deputy(conductor, options.standIns) : undefined
    // With real vehicles, an interrupt brings the aircraft down first.
    if (options.standIns) return
    process.once('SIGINT', this.interrupt)
    this.input = createInterface({ input: process.stdin })
    this.input.on('line', (line) => this.hear(line.trim().toLowerCase())).on('close', () => (this.isInputOver = true))
    console.error(`Type ${Object.keys(WORDS).join(', ')} at any time. Ctrl+C aborts; a second one quits at once.`)
  }

  /** Returns how the run ends, once it has. */
  step(): { problem: string | null } | undefined {
    const { conduct, operation } = this.conductor
    this.narrator.follow(conduct)
    if (conduct.phase === 'finished') return { problem: null }
    if (conduct.phase === 'preflight') this.watchPreflight(conduct)
    this.stoppedFor ??= this.deputy?.defeat ?? null
    if (this.stoppedFor === null) this.answer(conduct)
    else if (!operation.isInAir) return this.windDown(conduct)
    else this.ask(conduct.prompts)
    return undefined
  }

  close(): void {
    process.off('SIGINT', this.interrupt)
    this.input?.close()
  }

  private readonly interrupt = (): void => {
    this.stoppedFor = 'Interrupted. Run the same command to go on.'
    if (this.conductor.operation.hasTheHelm) this.obey({ kind: 'abort' })
  }

  private watchPreflight({ checks, prompts }: Conduct): void {
    const isOverdue = performance.now() - this.preflightSinceMs > 1000 * this.options.waitS
    if (prompts.length > 0 || isOverdue) this.narrator.listChecks(checks)
    if (this.asked) this.preflightSinceMs = performance.now()
    const failed = checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'pending')
    if (!isOverdue || failed.length === 0) return
    const causes = failed.map(({ text }) => text).join(' ')
    this.stoppedFor ??= `The preflight failed. ${causes} Oxturn waited ${this.options.waitS} s; --wait gives it longer.`
  }

  private answer(conduct: Conduct): void {
    const answered = this.deputy?.step()
    if (answered?.kind === 'parameters' || answered?.kind === 'plan') console.error(answered.text)
    if (answered || this.options.standIns) return
    this.ask(conduct.prompts.filter(({ kind }) => !this.deputy || kind === 'swap' || kind === 'drive'))
    if (!this.deputy && conduct.control !== 'conducting' && this.isInputOver)
      this.stoppedFor = conduct.problem ?? 'Paused.'
  }

  private ask(prompts: Prompt[]): void {
    const prompt = prompts.find(({ id }) => !this.declined.has(id))
    if (prompt && prompt.id !== this.asked?.id) console.error(`${prompt.text}\n${prompt.label}? [y/n]`)
    this.asked = prompt
    if (!prompt || (this.answers.length === 0 && !this.isInputOver)) return
    const answer = this.answers.shift()
    if (answer === 'y' || answer === 'yes') return this.obey({ kind: 'answer', promptId: prompt.id })
    this.declined.add(prompt.id)
    if (prompt.kind === 'parameters') return
    this.stoppedFor ??=
      answer === undefined ? `Nobody answered "${prompt.label}?". Use a terminal, or --yes.` : 'Stopped at your word.'
  }

  /** At a terminal, a stray yes must not wait for the next take-off. */
  private hear(line: string): void {
    if (Object.hasOwn(WORDS, line)) this.obey(WORDS[line])
    else if (line !== '' && (this.asked || !process.stdin.isTTY)) this.answers.push(line)
  }

  /** No rover is left driving. */
  private windDown({ control }: Conduct): { problem: string | null } | undefined {
    const { operation } = this.conductor
    if (operation.hasTheHelm && control === 'conducting') this.obey({ kind: 'pause' })
    const isRolling =
      operation.hasTheHelm &&
      operation.escorts.some(({ isSeen, isParked, questions }) => isSeen && !isParked && questions.length === 0)
    return isRolling ? undefined : { problem: this.stoppedFor }
  }

  private obey(order: ConductOrder): void {
    try {
      this.conductor.obey(order)
    } catch (error) {
      console.error(messageOf(error))
    }
  }
}
