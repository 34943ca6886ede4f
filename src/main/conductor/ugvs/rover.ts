import { messageOf } from '@shared/errors'
import type { Telemetry } from '@shared/fleet'
import { pathMission } from '@shared/mission/drive-mission'
import type { Mission } from '@shared/mission/mission'
import type { Deck } from '@shared/plan/diversion/diversion'
import type { Vehicle } from '../../vehicle/vehicle'
import { Hand } from '../hand'
import type { Run } from '../journal/record'
import { isAt, isMoving } from '../places'
import { DriveWatch } from './drive-watch'
import { endOf, Escort, isSameGoal, type Errand } from './escort'

function mayDriveOff({ armed, activity }: Telemetry): boolean {
  return armed && activity !== 'holding' && activity !== 'manual'
}

/** A UGV that drives missions. A drive that was stopped is never resumed: a new one begins where the rover stands. */
export class RoverEscort extends Escort {
  private readonly hand = new Hand(this.operation.handOptions)
  private loaded?: { run: Run; mission: Mission }
  private watch?: DriveWatch
  /** We have set its mode, so any manual mode is a driver's doing. */
  private isOurs = false
  /** We have started it, and have yet to see it stopped. */
  private isSent = false

  get isSeen(): boolean {
    return this.member?.vehicle.state.isSeen === true
  }

  get isParked(): boolean {
    const telemetry = this.member?.vehicle.state.telemetry
    return telemetry !== undefined && this.record.run === null && !isMoving(telemetry) && !mayDriveOff(telemetry)
  }

  override get deck(): Deck {
    return this.isSeen && this.record.trouble === null ? { ugv: this.index, at: this.position } : super.deck
  }

  isReadyFor(errand: Errand): boolean {
    return this.hasReached(errand.to) || this.isBoundFor(errand) || this.holdsMissionFor(errand)
  }

  describe(errand: Errand | undefined): string {
    const { run, trouble } = this.record
    if (!this.isSeen) return 'Nothing is heard from it.'
    if (trouble !== null) return `It ${trouble}.`
    if (run) return `${run.name}: on its way.`
    return errand && this.holdsMissionFor(errand) ? `Parked, with ${errand.name.toLowerCase()} uploaded.` : 'Parked.'
  }

  step(errand: Errand | undefined): void {
    const vehicle = this.member?.vehicle
    if (!vehicle || !this.isSeen || this.hand.isBusy) return
    const { telemetry } = vehicle.state
    if (this.isOurs && telemetry.activity === 'manual' && telemetry.armed) this.giveUp('is being driven by hand')
    if (this.record.run) this.follow(vehicle, this.record.run, errand)
    if (this.record.run) return
    if (mayDriveOff(telemetry)) return this.halt(vehicle)
    this.isSent = false
    if (!errand || isMoving(telemetry) || this.record.trouble !== null || this.hasReached(errand.to)) return
    if (!this.holdsMissionFor(errand)) this.load(vehicle, errand)
    else if (errand.mayMove && this.loaded && vehicle.blockerOf({ kind: 'start' }) === null)
      this.start(vehicle, this.loaded)
  }

  protected get runLeftS(): number {
    return this.watch?.leftS ?? this.record.run?.durationS ?? 0
  }

  private follow(vehicle: Vehicle, run: Run, errand: Errand | undefined): void {
    const { armed, activity, mode } = vehicle.state.telemetry
    const watch = (this.watch ??= this.recall(vehicle, run))
    watch.follow(vehicle.state)
    const isRunning = armed && activity === 'mission'
    this.isOurs ||= isRunning
    this.isSent = true
    if (watch.hasArrived) this.update({ run: null, reached: endOf(run), place: this.position })
    else if (watch.isStuck) this.giveUp('is stuck')
    else if (watch.hasSetOff && !isRunning) this.giveUp(`has left its mission, and is in ${mode}`)
    else if (!isRunning || !errand?.mayMove || !this.isBoundFor(errand))
      this.update({ run: null, place: this.position })
  }

  private recall(vehicle: Vehicle, run: Run): DriveWatch {
    const mission = pathMission(run.name, run.path, this.operation.project.settings.ugv)
    vehicle.mission.recall(mission, { name: run.name, planId: null, index: null })
    return new DriveWatch(mission, run.durationS)
  }

  /** While the conductor does not have the helm, it stops only what it started. */
  private halt(vehicle: Vehicle): void {
    if (!this.isSent && !this.operation.hasTheHelm) return
    this.isOurs = true
    this.hand.request(
      () => vehicle.command({ kind: 'pause' }),
      (text) => this.giveUp(`will not stop. ${text}`),
    )
  }

  private holdsMissionFor({ to }: Errand): boolean {
    const { loaded } = this
    const record = this.member?.vehicle.mission
    if (!loaded || record?.verified?.mission !== loaded.mission || record.verified.started) return false
    return isSameGoal(endOf(loaded.run), to) && isAt(this.position, loaded.run.path[0])
  }

  private load(vehicle: Vehicle, { name, to, path, durationS }: Errand): void {
    if (vehicle.transfers.progress) return
    const way =
      path && isAt(this.position, path[0])
        ? { path, durationS }
        : this.operation.diversionPlanner.drive(this.position, to)
    if (!way) return this.giveUp('is off the track')
    let mission: Mission
    try {
      mission = pathMission(name, way.path, this.operation.project.settings.ugv)
    } catch (error) {
      return this.giveUp(`cannot be sent. ${messageOf(error)}`)
    }
    this.loaded = { run: { name, ...way }, mission }
    const label = { name, planId: null, index: null }
    this.hand.request(
      () => vehicle.upload(mission, label),
      (text) => this.giveUp(`will not take its mission. ${text}`),
    )
  }

  private start(vehicle: Vehicle, { run, mission }: { run: Run; mission: Mission }): void {
    this.watch = new DriveWatch(mission, run.durationS)
    this.update({ run, reached: null })
    this.hand.request(
      () => vehicle.command({ kind: 'start' }),
      (text) => this.giveUp(`will not start. ${text}`),
    )
  }

  private giveUp(trouble: string): void {
    if (this.member?.vehicle.state.telemetry.activity === 'manual') this.isOurs = false
    this.update({ run: null, place: this.position, trouble: trouble.replace(/\.$/, '') })
  }
}
