import { formatLatLon } from '@shared/geo/earth'
import type { Question } from '../phases/phase'
import { isMoving } from '../places'
import { endOf, Escort, type Errand } from './escort'

/** A driver who is overdue is expected in this long, for as long as the battery lasts. */
const OVERDUE_S = 20

/** A truck, whose driver is told where to go and says when it is there; or a base, which is sent nowhere. */
export class DrivenEscort extends Escort {
  private leftAtS?: number

  /** The driver's word is enough. A tracker adds to it. */
  get isSeen(): boolean {
    return this.record.systemId === null || this.member?.vehicle.state.isSeen === true
  }

  get isParked(): boolean {
    const telemetry = this.member?.vehicle.state.telemetry
    return this.record.run === null && !(telemetry && isMoving(telemetry))
  }

  override get isOverdue(): boolean {
    return this.record.run !== null && this.runLeftS === OVERDUE_S
  }

  override get questions(): Question[] {
    const { run } = this.record
    if (!run) return []
    const goal = formatLatLon(endOf(run))
    const text = `${this.name}, ${run.name.toLowerCase()}: drive to ${goal}, and stay there until told to leave.`
    const accept = (): void => this.update({ run: null, reached: endOf(run), place: endOf(run) })
    return [{ id: `drive ${this.index} ${run.name} ${goal}`, kind: 'drive', text, label: 'It is parked there', accept }]
  }

  isReadyFor(): boolean {
    return true
  }

  describe(): string {
    return this.record.run ? 'On its way.' : 'Stay parked.'
  }

  /** A driver is never called back: nobody knows where the truck is until it arrives. */
  step(errand: Errand | undefined): void {
    if (this.record.run || !errand?.mayMove || !errand.path || this.hasReached(errand.to)) return
    this.leftAtS = this.operation.timeS
    this.update({ run: { name: errand.name, path: errand.path, durationS: errand.durationS }, reached: null })
  }

  protected get runLeftS(): number {
    const drivenS = this.operation.timeS - (this.leftAtS ??= this.operation.timeS)
    return Math.max(OVERDUE_S, (this.record.run?.durationS ?? 0) - drivenS)
  }
}
