import { isPaused } from '../../vehicle/commands/pilot'
import { Failure } from '../../vehicle/failure'
import type { Vehicle } from '../../vehicle/vehicle'
import { bestDiversion } from '../diversion'
import type { Operation } from '../operation'
import { hasInHand } from './sortie'

/** Settles who has the aircraft while it is armed: the conductor, the operator's pause, or a pilot. */
export class Helm {
  /** The mode in which a pilot handed the aircraft back. It is no sign of a takeover until it changes. */
  private handedBackIn?: string
  private hasSeenPause = false
  private mustRejoin = false

  constructor(private readonly operation: Operation) {}

  pause(): void {
    this.interrupt()
    this.hasSeenPause = false
    this.takeBack('paused')
  }

  continue(): void {
    this.mustRejoin = this.operation.isInAir
    this.takeBack('conducting')
    const { ledger, record } = this.operation
    ledger.update({ problem: null, ugvs: record.ugvs.map((ugv) => ({ ...ugv, trouble: null })) })
  }

  release(problem: string): void {
    this.interrupt()
    this.operation.autoLaunch = false
    this.operation.ledger.update({ control: 'released', problem })
  }

  abort(): void {
    const { operation } = this
    operation.autoLaunch = false
    if (!operation.isInAir || operation.uav?.state.telemetry.airborne === false) return this.pause()
    const { phase, control } = operation.record
    const isComingDown = phase !== 'takeoff' && phase !== 'surveying' && control === 'conducting'
    this.mustRejoin = false
    this.takeBack('conducting')
    if (!isComingDown) operation.enter('diverting', { problem: 'The sortie was aborted.' })
  }

  /** Tells whether the phase may act on the aircraft. */
  step(uav: Vehicle): boolean {
    const { operation } = this
    const { control } = operation.record
    const { mode, activity } = uav.state.telemetry
    if (control === 'released') return false
    if (mode !== this.handedBackIn) this.handedBackIn = undefined
    if (this.isTakenOver(uav)) {
      const cause = uav.state.failsafe ? 'A failsafe' : 'A pilot'
      this.release(`${cause} put the aircraft in ${mode}, so the conductor has let go.`)
      return false
    }
    if (operation.hand.isBusy) return false
    if (control === 'paused') this.keepPaused(uav)
    else if (activity === 'mission' || operation.record.phase === 'diverting') return !(this.mustRejoin = false)
    else this.rejoin(uav)
    return false
  }

  private isTakenOver({ state }: Vehicle): boolean {
    const { control, phase } = this.operation.record
    if (this.handedBackIn !== undefined || !state.mayBeFlying) return false
    if (state.telemetry.activity === 'mission') return control === 'paused' && this.hasSeenPause
    return !(isPaused(state) && (control === 'paused' || phase === 'diverting' || this.mustRejoin))
  }

  /** A pause ends when the battery leaves no choice. */
  private keepPaused(uav: Vehicle): void {
    const { operation } = this
    if (!uav.state.mayBeFlying) return
    this.hasSeenPause = isPaused(uav.state)
    if (!this.hasSeenPause) return operation.request(() => uav.command({ kind: 'pause' }))
    const diversion = operation.isTimeToReconsider() ? bestDiversion(operation, uav) : undefined
    if (!diversion || hasInHand(operation, diversion)) return
    operation.enter('diverting', { control: 'conducting', problem: 'The battery allowed no longer a pause.' })
  }

  /** The autopilot flies straight to its next waypoint, so that is allowed only where no zone is in the way. */
  private rejoin(uav: Vehicle): void {
    const { operation } = this
    const { route, checkpoint } = operation.flight
    const { position } = uav.state.telemetry
    if (!position || !uav.state.mayBeFlying) return
    if (uav.blockerOf({ kind: 'resume' }) === null && operation.diversionPlanner.isClear(position, route[checkpoint])) {
      operation.request(() => uav.command({ kind: 'resume' }))
    } else operation.enter('diverting', { problem: 'The sortie cannot be rejoined from where the aircraft is.' })
  }

  private takeBack(control: 'conducting' | 'paused'): void {
    const { record, uav, ledger } = this.operation
    const wasReleased = record.control === 'released'
    if (wasReleased && uav?.state.telemetry.activity !== 'mission') this.handedBackIn = uav?.state.telemetry.mode
    ledger.update({ control, ...(wasReleased && { problem: null }) })
  }

  private interrupt(): void {
    const { hand, uav } = this.operation
    if (hand.isBusy) uav?.interrupt(new Failure('cancelled', 'The conductor was stopped.'))
  }
}
