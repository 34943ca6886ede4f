import { isAirPhase } from '@shared/conduct'
import type { LatLon } from '@shared/geo/earth'
import { diversionMission, sortieMission } from '@shared/mission/sortie-mission'
import type { Vehicle } from '../../vehicle/vehicle'
import type { AircraftRecord, PlanRevision } from '../journal/record'
import type { SurveyStore } from '../journal/survey-store'
import { latest } from '../latest'
import type { RevisionContext } from '../revision-context'
import { BatteryEstimator } from './battery-estimator'
import { FlightProgress } from './flight-progress'
import { RideWatch } from './ride-watch'
import { SortieTracker } from './sortie-tracker'

/** A crash of the station costs at most this much of the surveying done. */
const JOURNAL_EVERY_S = 5

export interface AircraftTrackerOptions {
  store: SurveyStore
  contextOf(revision: PlanRevision): RevisionContext
  manualPlanId: number | null
}

/** Learns from the aircraft's telemetry, whoever is flying it. It commands nothing. */
export class AircraftTracker {
  readonly battery = new BatteryEstimator()
  readonly ride = new RideWatch()
  /** By the aircraft's clock, from the end of the preflight. */
  timeS = 0
  hasLiftedOff = false
  lowestBattery: number | null = null
  private last?: { vehicle: Vehicle; uptimeS: number; photos: number }
  private newPhotos = 0
  private journalledS = 0

  private readonly missionOf = latest((revision: PlanRevision, index: number) =>
    sortieMission(this.options.contextOf(revision).project, revision.plan, index, { gated: this.isGated }),
  )
  private sortieOf = this.newAttempts()
  private readonly diversionOf = latest((flown: NonNullable<AircraftRecord['diversion']>) => {
    const { revision, aircraft } = this.options.store.record
    const { project } = this.options.contextOf(revision)
    const mission = diversionMission(project, revision.plan.sorties[aircraft.sortie], flown)
    return new FlightProgress({ name: 'The diversion', flown, mission, ugv: flown.ugv, gated: true })
  })

  constructor(private readonly options: AircraftTrackerOptions) {}

  get sortie(): SortieTracker {
    const { revision, aircraft } = this.options.store.record
    return this.sortieOf(revision, aircraft.sortie)
  }

  /** The mission that the aircraft is on, or is to fly next. */
  get flight(): FlightProgress {
    const { diversion } = this.options.store.record.aircraft
    return diversion ? this.diversionOf(diversion) : this.sortie.flight
  }

  /** `deck` is where the UGV is that is giving it a ride, if one is. */
  observe(vehicle: Vehicle, deck: LatLon | undefined): void {
    const { project, aircraft } = this.options.store.record
    const { phase, drain } = aircraft
    const { state } = vehicle
    const { elapsedS, photos } = this.sinceLast(vehicle)
    const isInAir = isAirPhase(phase)
    if (phase !== 'preflight' && phase !== 'finished') this.timeS += elapsedS
    const gaugeError = isInAir ? aircraft.gaugeError : undefined
    this.battery.observe(state, { uav: project.settings.uav, elapsedS, gaugeError, drain })
    this.ride.observe(state.knowsPosition ? state.telemetry.position : null, deck, this.timeS)
    this.hasLiftedOff = isInAir && (this.hasLiftedOff || state.telemetry.airborne === true)
    if (isInAir && state.telemetry.armed && state.telemetry.airborne !== false) this.observeFlight(vehicle, photos)
  }

  /** As a flight ends. The sortie can then be flown again from its start. */
  endFlight(): void {
    this.sortie.endPass()
    this.journal()
    this.sortieOf = this.newAttempts()
  }

  private newAttempts(): (revision: PlanRevision, index: number) => SortieTracker {
    return latest((revision: PlanRevision, index: number) => {
      const { store, contextOf } = this.options
      return new SortieTracker(store, contextOf(revision).project, this.missionOf(revision, index), this.isGated)
    })
  }

  private get isGated(): boolean {
    return this.options.manualPlanId === null
  }

  private observeFlight(vehicle: Vehicle, photos: number): void {
    const { phase, diversion, isCameraSilent } = this.options.store.record.aircraft
    const { charge, gauge } = this.battery.belief
    if (charge !== null) this.lowestBattery = Math.min(charge, this.lowestBattery ?? 1)
    if (phase !== 'diverting') this.flight.follow(vehicle.state.telemetry)
    // A diversion is never watched for passes, so no way back can count as surveyed.
    if (diversion) return
    this.sortie.observe(vehicle.state, { holdsSortie: this.holdsSortie(vehicle), gauge })
    if (photos > 0) this.sortie.photos.sawPhotos(photos)
    this.newPhotos += photos
    if (this.timeS - this.journalledS >= JOURNAL_EVERY_S || this.sortie.photos.isSilent !== isCameraSilent)
      this.journal()
  }

  private holdsSortie({ mission: { verified } }: Vehicle): boolean {
    const { manualPlanId, store } = this.options
    if (manualPlanId === null) return verified?.mission === this.sortie.flight.mission
    return verified?.label.planId === manualPlanId && verified.label.index === store.record.aircraft.sortie
  }

  private journal(): void {
    const { store } = this.options
    const { aircraft } = store.record
    const { passes, meter, photos } = this.sortie
    const learnt = { mark: passes.mark, drain: meter.drain, isCameraSilent: photos.isSilent }
    store.update({ aircraft: { ...aircraft, ...learnt, photos: aircraft.photos + this.newPhotos } })
    this.newPhotos = 0
    this.journalledS = this.timeS
  }

  /** A restart sets the clock back to zero, and a new connection the count of photos. */
  private sinceLast(vehicle: Vehicle): { elapsedS: number; photos: number } {
    const { uptimeS, photos } = vehicle.state
    const last = this.last?.vehicle === vehicle ? this.last : { uptimeS, photos }
    this.last = { vehicle, uptimeS, photos }
    return { elapsedS: uptimeS < last.uptimeS ? uptimeS : uptimeS - last.uptimeS, photos: photos - last.photos }
  }
}
