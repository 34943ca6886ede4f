import type { Job } from '../job'
import { Courses } from './course'
import { Dispatcher } from './dispatcher'
import type { Schedule } from './rendezvous'
import { greedySplit, quickestSplit, type Breadth, type Outcome } from './split'

/** Turns an order of passes into modes, sorties, stops and drives. The result is undefined if it cannot be flown. */
export class Scheduler {
  private readonly courses: Courses

  constructor(private readonly job: Job) {
    this.courses = new Courses(job)
  }

  quickest(order: Int32Array, breadth: Breadth): Schedule | undefined {
    return this.schedule(order, 'as-needed', (dispatcher) => quickestSplit(dispatcher, breadth))
  }

  /** Lands only when it must, and then charges to full. */
  greedy(order: Int32Array): Schedule | undefined {
    return this.schedule(order, 'full', greedySplit)
  }

  private schedule(
    order: Int32Array,
    charging: 'full' | 'as-needed',
    split: (dispatcher: Dispatcher) => Outcome,
  ): Schedule | undefined {
    for (let course = this.courses.of(order); course; course = this.courses.of(order)) {
      const outcome = split(new Dispatcher(this.job, course, charging))
      if (!('stuckAt' in outcome)) return outcome
      this.courses.bar(outcome.stuckAt.pass)
    }
    return undefined
  }
}
