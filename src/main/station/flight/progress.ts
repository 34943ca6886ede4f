import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import type { VehicleStatus } from '@shared/fleet'
import type { Survey, Trip } from '@shared/flight'
import { lineLengthM } from '@shared/geo/earth'
import { driveName, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { TripProgress } from './trip-progress'

/** One plan being flown: which vehicle has which trip, and how far each has come. */
export class Progress {
  readonly sorties: TripProgress[]
  readonly drives: TripProgress[]
  readonly passesM: number
  uav?: VehicleStatus
  /** The plan's UGVs are the connected ones in order of system id. */
  ugvs: VehicleStatus[] = []

  constructor(
    readonly planId: number,
    readonly project: Project,
    readonly plan: Plan,
  ) {
    this.sorties = plan.sorties.map(
      (_, index) => new TripProgress({ kind: 'sortie', index }, `Sortie ${index + 1}`, this),
    )
    this.drives = plan.drives.map(
      (drive, index) => new TripProgress({ kind: 'drive', index }, driveName(drive, index), this),
    )
    const passes = plan.sorties.flatMap(({ legs }) => legs.filter(({ kind }) => kind === 'pass'))
    this.passesM = sumBy(passes, ({ points }) => lineLengthM(points))
  }

  get trips(): TripProgress[] {
    return [...this.sorties, ...this.drives]
  }

  get phase(): Survey['phase'] {
    if (this.trips.every(({ status }) => status === 'waiting')) return 'ready'
    return this.trips.every(({ isOver }) => isOver) ? 'finished' : 'underway'
  }

  of({ kind, index }: Trip): TripProgress {
    const found = (kind === 'sortie' ? this.sorties : this.drives).at(index)
    if (!found) throw new InputError(`The plan has no ${kind} ${index + 1}.`)
    return found
  }

  vehicleOf({ kind, index }: Trip): VehicleStatus | undefined {
    return kind === 'sortie' ? this.uav : this.ugvs.at(this.plan.drives[index].ugv)
  }

  drivesWhere(test: (drive: Plan['drives'][number], index: number) => boolean): TripProgress[] {
    return this.drives.filter((_, index) => test(this.plan.drives[index], index))
  }

  /** Planned energy as a fraction of a full battery. */
  chargeOf(batteryWh: number): number {
    return batteryWh / this.project.settings.uav.batteryWh
  }

  observe(vehicles: VehicleStatus[]): void {
    this.uav = vehicles.find(({ role }) => role === 'uav')
    this.ugvs = vehicles.filter(({ role }) => role === 'ugv').sort((a, b) => a.systemId - b.systemId)
    for (const progress of this.trips) {
      const vehicle = this.vehicleOf(progress.trip)
      const before = progress.status
      if (vehicle) progress.observe(vehicle)
      if (before !== 'underway' && progress.status === 'underway') this.skipUpTo(progress.trip)
    }
  }

  /** The operator may take a survey up in the middle, after a restart or on another day. */
  private skipUpTo({ kind, index }: Trip): void {
    const passed =
      kind === 'sortie'
        ? [
            ...this.sorties.slice(0, index),
            ...this.drivesWhere((drive) => drive.sortie < index || (drive.sortie === index && drive.kind === 'ride')),
          ]
        : this.drivesWhere((drive, at) => at < index && drive.ugv === this.plan.drives[index].ugv)
    for (const trip of passed) if (trip.status === 'waiting' || trip.status === 'interrupted') trip.status = 'skipped'
  }
}
