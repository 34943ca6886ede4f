import type { Mission } from '@shared/mission/mission'
import type { Span } from '@shared/plan/coverage'
import type { Project } from '@shared/project/project'
import { surveyPattern } from '@shared/survey/camera'
import type { VehicleState } from '../../vehicle/state/vehicle-state'
import type { SurveyStore } from '../journal/survey-store'
import { DrainMeter } from './drain-meter'
import { FlightProgress } from './flight-progress'
import { PassWatch } from './pass-watch'
import { PhotoWatch } from './photo-watch'

/** Even with strips close together, a pass counts within this of its line. */
const LEAST_TOLERANCE_M = 5

/** What is being learnt from one attempt at the current sortie: the ground flown and photographed, and the real drain. */
export class SortieTracker {
  readonly flight: FlightProgress
  readonly passes: PassWatch
  readonly photos: PhotoWatch
  readonly meter: DrainMeter
  /** The cell that was last flown over, until its pass is seen to end. */
  private cell?: number

  constructor(
    private readonly store: SurveyStore,
    private readonly project: Project,
    mission: Mission,
    gated: boolean,
  ) {
    const { revision, aircraft } = store.record
    const flown = revision.plan.sorties[aircraft.sortie]
    const { spacingM, triggerDistanceM } = surveyPattern(project.settings)
    const name = `Sortie ${aircraft.sortie + 1}`
    this.flight = new FlightProgress({ name, flown, mission, ugv: revision.ugvs[flown.landingUgv], gated })
    this.meter = new DrainMeter(aircraft.drain)
    this.photos = new PhotoWatch(
      triggerDistanceM,
      (span) => store.addSpan('photographed', span),
      aircraft.isCameraSilent,
    )
    this.passes = new PassWatch(
      this.flight.route,
      Math.max(LEAST_TOLERANCE_M, spacingM / 2),
      (cell, from, to) => this.sawFlown(cell, store.coverage.covered.spanOf(revision.origins[cell], from, to)),
      aircraft.mark,
    )
  }

  observe(state: VehicleState, { holdsSortie, gauge }: { holdsSortie: boolean; gauge: number | null }): void {
    const { flight, passes, meter } = this
    const { position, activity, currentItem, vtolState } = state.telemetry
    if (!position) return
    const isOnMission = activity === 'mission' && holdsSortie
    const isFlying = isOnMission && currentItem !== null
    if (isFlying) passes.sawFlying(flight.checkpoint, position)
    else if (isOnMission || state.isPaused) passes.sawPaused(position)
    else passes.sawLeaving()
    if (isFlying && flight.route[flight.checkpoint].cell !== this.cell) this.endPass()

    // A transition takes much energy in a few metres, so a small error of place would pass for a fast drain.
    const isSteady = vtolState !== 'toFixedWing' && vtolState !== 'toMultirotor'
    if (isFlying && isSteady && !flight.isOverhead && gauge !== null) {
      meter.note(gauge, flight.expected.batteryWh / this.project.settings.uav.batteryWh)
    } else meter.interrupt()
  }

  endPass(): void {
    if (this.cell !== undefined) this.photos.sawPassEnd()
    this.cell = undefined
  }

  private sawFlown(cell: number, span: Span): void {
    this.cell = cell
    this.store.addSpan('covered', span)
    if (this.project.settings.camera.givesNoFeedback) this.store.addSpan('photographed', span)
    else this.photos.sawFlown(span)
  }
}
