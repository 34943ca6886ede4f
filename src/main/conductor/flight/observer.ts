import { isPaused } from '../../vehicle/commands/pilot'
import type { Vehicle } from '../../vehicle/vehicle'
import type { Operation } from '../operation'

/** A crash of the station costs at most this much of the surveying done. */
const JOURNAL_EVERY_S = 5

/** Learns from the aircraft's telemetry, whoever is flying it: the time, the ground covered and the real drain. */
export class FlightObserver {
  hasLiftedOff = false
  lowestBattery: number | null = null
  private uptimeS?: number
  private journalledS = 0

  constructor(private readonly operation: Operation) {}

  observe(uav: Vehicle): void {
    const { operation } = this
    const { uptimeS, telemetry } = uav.state
    const { phase } = operation.record
    if (phase !== 'preflight' && phase !== 'finished')
      operation.timeS += Math.max(0, uptimeS - (this.uptimeS ?? uptimeS))
    this.uptimeS = uptimeS
    this.hasLiftedOff = operation.isInAir && (this.hasLiftedOff || telemetry.airborne === true)
    if (!operation.isInAir || !telemetry.armed || telemetry.airborne === false) return

    const gauge = telemetry.battery.fraction
    if (gauge !== null) this.lowestBattery = Math.min(gauge, this.lowestBattery ?? 1)
    if (phase !== 'diverting') operation.flight.follow(telemetry)
    if (!operation.record.recovery) this.observeSortie(uav)
  }

  /** A recovery is never watched for passes, so no way back can count as surveyed. */
  private observeSortie({ state, mission }: Vehicle): void {
    const { operation } = this
    const { flight, passes, meter } = operation.sortie
    const { position, activity, currentItem, battery } = state.telemetry
    if (!position) return
    const isOnMission = activity === 'mission' && mission.verified?.mission === flight.mission
    if (isOnMission && currentItem !== null) passes.sawFlying(flight.checkpoint, position)
    else if (isOnMission || isPaused(state)) passes.sawPaused(position)
    else passes.sawLeaving()

    if (isOnMission && currentItem !== null && !flight.isOverhead && battery.fraction !== null) {
      meter.note(battery.fraction, operation.fractionOf(flight.expected.batteryWh))
    } else meter.interrupt()

    if (operation.timeS - this.journalledS < JOURNAL_EVERY_S) return
    this.journalledS = operation.timeS
    operation.ledger.update({ mark: passes.mark, drain: meter.drain })
  }
}
