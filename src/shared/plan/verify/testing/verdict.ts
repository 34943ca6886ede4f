import { expect } from 'vitest'
import type { Plan } from '../../plan'
import { verifyPlan } from '../verify-plan'
import type { SketchedSite } from './sites'

/** One line for each violation of the site's plan, after `tamper` has had its way with the plan or the project. */
export function verdict({ sketch, flights }: SketchedSite, tamper?: (plan: Plan) => unknown): string[] {
  const plan = sketch.plan(flights)
  tamper?.(plan)
  return verifyPlan(sketch.project, plan).map(({ rule, text }) => `${rule}: ${text}`)
}

/** A verdict of one violation, which matches `pattern`. */
export const oneViolation = (pattern: RegExp): unknown[] => [expect.stringMatching(pattern)]
