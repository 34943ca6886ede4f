import type { Point } from '@shared/geo/point'
import { STEP_S } from '../physics/step'
import type { Hardware } from './hardware'

/** The share of the boot that passes before the receiver has a fix. */
const FIX_SHARE = 0.22
const COASTING_S = 5
const RECOVERY_S = 30

/** Where the vehicle believes itself to be. */
export class Estimator {
  uptimeS = 0
  /** Undefined before the first fix, and frozen once the estimate is lost. */
  position?: Point
  private unaidedS = 0
  private frozenUntilS = 0
  private readonly bootS: number

  constructor(
    private readonly hardware: Hardware,
    slowBootS: number,
  ) {
    this.bootS = hardware.slowBoot ? slowBootS : 0
  }

  get hasFix(): boolean {
    return this.uptimeS >= this.bootS * FIX_SHARE && !this.hardware.conditions.gpsLost
  }

  /** Good enough to navigate by. It outlasts the fix by a few seconds. */
  get isHealthy(): boolean {
    return this.uptimeS >= this.bootS && this.unaidedS < COASTING_S && this.position !== undefined
  }

  /** It has stopped following the receiver, and its status flags do not say so. */
  get isFrozen(): boolean {
    return this.uptimeS < this.frozenUntilS
  }

  step(): void {
    this.uptimeS += STEP_S
    this.unaidedS = this.hasFix ? 0 : this.unaidedS + STEP_S
    if (this.hardware.conditions.estimatorFrozen) this.frozenUntilS = this.uptimeS + RECOVERY_S
    if (this.isFrozen && this.position) return
    if (this.hasFix || this.isHealthy) this.position = this.hardware.pilot.body.position
  }
}
