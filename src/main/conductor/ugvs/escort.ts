import type { LatLon, Position } from '@shared/geo/earth'
import type { Deck } from '@shared/plan/diversion/diversion'
import type { CrewMember } from '../crew'
import type { Run, UgvRecord } from '../journal/record'
import type { Operation } from '../operation'
import type { Question } from '../phases/phase'
import { gapM } from '../places'

/** Nearer than this there is no drive to make: the landing is aimed at where it stands. */
const SAME_GOAL_M = 1.5

/** Where a UGV is wanted next. */
export interface Errand {
  name: string
  to: LatLon
  /** The planned way, if there is one. */
  path?: Position[]
  durationS: number
  mayMove: boolean
}

/** Looks after one UGV. */
export abstract class Escort {
  constructor(
    protected readonly operation: Operation,
    readonly index: number,
  ) {}

  get record(): UgvRecord {
    return this.operation.record.ugvs[this.index]
  }

  get member(): CrewMember | undefined {
    return this.operation.crew.withRole('ugv').find(({ systemId }) => systemId === this.record.systemId)
  }

  get name(): string {
    return this.member?.name ?? this.operation.project.settings.ugv.name
  }

  /** The latest that is known. */
  get position(): LatLon {
    return this.member?.vehicle.state.telemetry.position ?? this.record.place
  }

  /** Where it is, or may yet come to be without further word from us. */
  get lane(): LatLon[] {
    return this.record.run?.path ?? [this.position]
  }

  hasReached(goal: LatLon): boolean {
    const { run, reached } = this.record
    return !run && (isSameGoal(this.position, goal) || (reached !== null && isSameGoal(reached, goal)))
  }

  /** Seconds of driving until it has run this errand; null if it cannot. */
  arrivesInS(errand: Errand): number | null {
    if (this.hasReached(errand.to)) return 0
    if (this.record.trouble !== null) return null
    return this.isBoundFor(errand) ? this.runLeftS : errand.durationS
  }

  /** How it could meet an aircraft that breaks off. */
  get deck(): Deck {
    const { run } = this.record
    const at = run ? endOf(run) : this.position
    return { ugv: this.index, at, fixedInS: run ? this.runLeftS : 0 }
  }

  /** Nobody can say when it will arrive. */
  get isOverdue(): boolean {
    return false
  }

  /** For its driver, if it has one. */
  get questions(): Question[] {
    return []
  }

  /** Whether what is known of it is of the present. */
  abstract get isSeen(): boolean
  /** Standing, and not about to set off, when it was last seen. */
  abstract get isParked(): boolean
  /** Whether it would leave on this errand as soon as it may. */
  abstract isReadyFor(errand: Errand): boolean
  abstract describe(errand: Errand | undefined): string
  abstract step(errand: Errand | undefined): void
  protected abstract get runLeftS(): number

  protected isBoundFor({ to }: Errand): boolean {
    return this.record.run !== null && isSameGoal(endOf(this.record.run), to)
  }

  protected update(change: Partial<UgvRecord>): void {
    this.operation.ledger.updateUgv(this.index, change)
  }
}

export function endOf({ path }: Pick<Run, 'path'>): Position {
  return path[path.length - 1]
}

export function isSameGoal(a: LatLon, b: LatLon): boolean {
  return gapM(a, b) <= SAME_GOAL_M
}
