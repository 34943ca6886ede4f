import type { VehicleStatus } from '@shared/fleet'
import type { Trip, TripStatus } from '@shared/flight'
import { driveMission } from '@shared/mission/drive-mission'
import type { Mission } from '@shared/mission/mission'
import { sortieMission } from '@shared/mission/sortie-mission'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { driveRoute, expectationAt, sortieRoute, type Expectation, type Route } from '../../conductor/flight/route'
import { isAt, isMoving } from '../../conductor/places'

/** One sortie or drive, as its vehicle's telemetry shows it going. */
export class TripProgress {
  status: TripStatus = 'waiting'
  /** The mission item that it was last seen working on. */
  item = 0
  /** Known once it has started. */
  expected?: Expectation
  batteryAtStart: number | null = null
  /** The most that any attempt has reached. */
  surveyedM = 0
  private route: Route = []

  constructor(
    readonly trip: Trip,
    readonly name: string,
    private readonly job: { planId: number; project: Project; plan: Plan },
  ) {}

  get isOver(): boolean {
    return this.status === 'done' || this.status === 'skipped'
  }

  mission(): Mission {
    const { project, plan } = this.job
    return (this.trip.kind === 'sortie' ? sortieMission : driveMission)(project, plan, this.trip.index)
  }

  isHeldBy({ mission }: VehicleStatus): boolean {
    if (mission.status !== 'verified') return false
    return mission.label.planId === this.job.planId && mission.label.index === this.trip.index
  }

  observe(vehicle: VehicleStatus): void {
    if (!this.isOver && this.status !== 'underway' && this.isRunBy(vehicle)) this.begin(vehicle)
    if (this.status !== 'underway') return
    const isReplaced = vehicle.mission.status === 'verified' && !this.isHeldBy(vehicle)
    if (!isReplaced) this.follow(vehicle)

    const end = this.route[this.route.length - 1]
    const hasArrived = this.item >= end.item && isAt(vehicle.telemetry.position, end)
    // A rover stays armed at the end of its mission.
    const hasParked = this.trip.kind === 'drive' && hasArrived && !isMoving(vehicle.telemetry)
    if (hasParked || isReplaced || !vehicle.telemetry.armed) this.status = hasArrived ? 'done' : 'interrupted'
  }

  /** A pilot may start a mission from a transmitter too. A rover still in AUTO from its last one has not started. */
  private isRunBy(vehicle: VehicleStatus): boolean {
    const { mission, telemetry } = vehicle
    if (!this.isHeldBy(vehicle) || !telemetry.armed || telemetry.activity !== 'mission') return false
    const isGoing = this.trip.kind === 'sortie' ? telemetry.airborne === true : isMoving(telemetry)
    return isGoing || (mission.status === 'verified' && mission.started)
  }

  private begin({ telemetry }: VehicleStatus): void {
    const { kind, index } = this.trip
    const { sorties, drives } = this.job.plan
    const mission = this.mission()
    this.route = kind === 'sortie' ? sortieRoute(sorties[index], mission) : driveRoute(mission, drives[index])
    this.status = 'underway'
    this.item = 0
    this.expected = this.route[0]
    this.batteryAtStart = telemetry.battery.fraction
  }

  private follow({ telemetry }: VehicleStatus): void {
    const { armed, airborne, activity, currentItem, reachedItem, position, heightM } = telemetry
    // On the ground an aircraft's item is left from its last mission, or already back at the first.
    if (!armed || !position || (this.trip.kind === 'sortie' && airborne === false)) return
    if (activity === 'mission') this.item = Math.max(currentItem ?? 0, reachedItem ?? 0)
    this.expected = expectationAt(this.route, this.item, { ...position, heightM: heightM ?? 0 })
    if (activity === 'mission') this.surveyedM = Math.max(this.surveyedM, this.expected.surveyedM)
  }
}
