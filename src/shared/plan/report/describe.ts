import type { Job } from '../job'
import type { Plan, Sortie, Stop } from '../plan'
import { landingsOf, type Landed, type Schedule } from '../schedule/rendezvous'
import { describeDrives, ugvStarts } from './drives'
import { noticesFor } from './notices'
import { describeSortie } from './sorties'
import { ugvsForNoWait } from './ugvs-needed'

/** The figures that a plan is measured against. */
export type Yardsticks = Pick<Plan, 'lowerBoundS' | 'baselineS' | 'fixedBaseS'>

export function describePlan(
  job: Job,
  schedule: Schedule,
  yardsticks: Yardsticks,
  withFailsafes: (sorties: Sortie[]) => Sortie[],
): Plan {
  const { scene, passes, relief } = job
  const landings = landingsOf(schedule)
  const sorties = withFailsafes(landings.map((landed) => describeSortie(job, schedule.course, landed)))
  return {
    cells: passes.cells.map(({ field, a, b }) => ({ field, a: scene.frame.toLatLon(a), b: scene.frame.toLatLon(b) })),
    sorties,
    stops: landings.slice(1).map(stopBefore),
    drives: describeDrives(job, landings),
    ugvStarts: ugvStarts(job, landings),
    ground: relief.isFlat ? 'flat' : 'terrain',
    track: scene.roads.length > 0 ? 'roads' : 'assumed',
    durationS: schedule.durationS,
    ...yardsticks,
    ugvsForNoWait: ugvsForNoWait(job, landings),
    notices: noticesFor(job, sorties, landings),
  }
}

function stopBefore({ sortie: { from, takeoffS, takeoffWh, chargeS, holdS } }: Landed): Stop {
  return { startS: from.timeS, endS: takeoffS, chargeS, chargedWh: takeoffWh - from.wh, waitS: holdS }
}
