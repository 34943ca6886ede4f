import type { Prompt } from '@shared/conduct'
import type { Vehicle } from '../../vehicle/vehicle'
import type { Operation } from '../operation'

/** A question, with what a yes does. */
export interface Question extends Prompt {
  accept(): void
}

/** One state of the conductor. */
export interface PhaseRules {
  /** Called for each report while the aircraft is seen and no request of it is open. It may enter another phase. */
  step(operation: Operation, uav: Vehicle): void
  headline(operation: Operation): string
  questions?(operation: Operation): Question[]
}
