import { sumBy } from '@shared/collections'
import type { Alert } from '@shared/fleet'
import type { Step, Survey } from '@shared/flight'
import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { obstacleTo } from './obstacles'
import type { Progress } from './progress'
import { rendezvousAlerts, rendezvousOf } from './rendezvous'
import { nextSteps } from './steps'

/** The progress as the Fly view shows it. */
export function describeSurvey(progress: Progress): Survey {
  const { planId, phase, uav } = progress
  const flying = progress.sorties.find(({ status }) => status === 'underway')
  const isBreakingOff = uav?.telemetry.activity === 'returning' || uav?.telemetry.activity === 'landing'
  const rendezvous = flying && !isBreakingOff ? rendezvousOf(progress, flying.trip.index) : null
  const steps = nextSteps(progress)
  const { timeS, batteryWh } = flying?.expected ?? onTheGround(progress)
  return {
    planId,
    phase,
    steps,
    rendezvous,
    trips: progress.trips.map((each) => {
      const vehicle = progress.vehicleOf(each.trip)
      const isNext = vehicle && each.isHeldBy(vehicle) && each.status !== 'underway'
      const obstacle = isNext ? obstacleTo(progress, each.trip) : null
      return { ...each.trip, name: each.name, status: each.status, vehicleId: vehicle?.id ?? null, obstacle }
    }),
    planTimeS: phase === 'finished' ? progress.plan.durationS : Math.max(0, Math.round(timeS)),
    plannedBattery: Math.round(100 * progress.chargeOf(batteryWh)) / 100,
    surveyed: Math.round((1000 * sumBy(progress.sorties, ({ surveyedM }) => surveyedM)) / progress.passesM) / 1000,
    alerts: [
      ...(rendezvous ? rendezvousAlerts(progress, rendezvous) : []),
      ...(phase === 'underway' ? cues(steps) : []),
    ],
  }
}

/** Between sorties the clock stands at the last touchdown, and the battery is held against the next take-off. */
function onTheGround({ plan, sorties }: Progress): { timeS: number; batteryWh: number } {
  const next = sorties.findIndex(({ isOver }) => !isOver)
  if (next < 0) return touchdownOf(plan.sorties[sorties.length - 1])
  const { batteryWh } = takeoffOf(plan.sorties[next])
  return { batteryWh, timeS: next === 0 ? 0 : touchdownOf(plan.sorties[next - 1]).timeS }
}

/** The operator is watching the sky, so a start that has fallen due is announced. */
function cues(steps: Step[]): Alert[] {
  return steps.flatMap(({ subject, vehicleId, actions }) =>
    actions
      .filter(({ kind }) => kind === 'start')
      .map(({ label }): Alert => ({ id: label, level: 'notice', vehicleId, text: `${subject} is ready. ${label}.` })),
  )
}
