import { STEP_S } from '../physics/step'
import { magnitude } from '../physics/vector'
import type { Hardware } from './hardware'

/** It also bounds the reports of photos, whatever spacing is asked for. */
const LEAST_INTERVAL_S = 0.25

/** Triggers by distance over the ground. */
export class Camera {
  /** The firmware numbers its reports by this. */
  photosSinceBoot = 0
  private spacingM = 0
  private travelledM = 0
  private sincePhotoS = 0
  /** The firmware looks for a camera only as it boots. */
  private readonly wasFitted: boolean

  constructor(
    private readonly hardware: Hardware,
    private readonly report: () => void,
  ) {
    this.wasFitted = hardware.hasCamera()
  }

  /** All that were ever taken. */
  get photos(): number {
    return this.hardware.memory.photos
  }

  get isTriggering(): boolean {
    return this.spacingM > 0
  }

  /** Zero stops it. */
  triggerEvery(spacingM: number): void {
    this.spacingM = spacingM
    this.travelledM = 0
  }

  shoot(): void {
    const { cameraFailed, cameraSilent } = this.hardware.conditions
    this.sincePhotoS = 0
    if (!this.wasFitted || !this.hardware.hasCamera() || cameraFailed) return
    this.photosSinceBoot++
    this.hardware.memory.photos++
    if (!cameraSilent) this.report()
  }

  step(): void {
    this.sincePhotoS += STEP_S
    if (!this.isTriggering) return
    this.travelledM += magnitude(this.hardware.pilot.body.velocity) * STEP_S
    if (this.travelledM < this.spacingM || this.sincePhotoS < LEAST_INTERVAL_S) return
    // The remainder is kept, so that the length of a step does not stretch the spacing.
    this.travelledM %= this.spacingM
    this.shoot()
  }
}
