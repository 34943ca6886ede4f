import { STEP_S, type Body } from '../physics/body'
import { magnitude } from '../physics/vector'

/** It also bounds the reports of photos, whatever spacing is asked for. */
const LEAST_INTERVAL_S = 0.25

/** Triggers by distance over the ground. */
export class Camera {
  photos = 0
  private spacingM = 0
  private travelledM = 0
  private sincePhotoS = 0

  constructor(
    private readonly body: Body,
    private readonly onPhoto: () => void,
  ) {}

  get isTriggering(): boolean {
    return this.spacingM > 0
  }

  /** Zero stops it. */
  triggerEvery(spacingM: number): void {
    this.spacingM = spacingM
    this.travelledM = 0
  }

  shoot(): void {
    this.photos++
    this.sincePhotoS = 0
    this.onPhoto()
  }

  step(): void {
    this.sincePhotoS += STEP_S
    if (!this.isTriggering) return
    this.travelledM += magnitude(this.body.velocity) * STEP_S
    if (this.travelledM < this.spacingM || this.sincePhotoS < LEAST_INTERVAL_S) return
    // The remainder is kept, so that the length of a step does not stretch the spacing.
    this.travelledM %= this.spacingM
    this.shoot()
  }
}
