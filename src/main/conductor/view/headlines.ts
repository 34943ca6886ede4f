import type { Phase } from '@shared/conduct'
import { levelToLaunch } from '../aircraft/charging'
import { launchObstacle } from '../aircraft/launch'
import { isLastStop } from '../aircraft/stop'
import { goalOf } from '../coordinator/drive-goals'
import type { LaunchObstacle } from '../problems'
import { percent } from '../setup/levels'
import { carrierOf, deckOf, type Situation } from '../situation'

const numberOf = ({ aircraft }: Situation): number => aircraft.sortie + 1

const HEADLINES: Record<Phase, (situation: Situation) => string> = {
  preflight: ({ covered }) =>
    covered.fraction > 0 ? `Preflight, with ${percent(covered.fraction)} flown before` : 'Preflight',
  replanning(situation) {
    const { name, isSeen } = carrierOf(situation)
    return isSeen ? 'Planning what is left' : `Waiting to hear ${name}, to plan what is left`
  },
  approval: () => 'A new plan awaits your approval',
  swapping: () => 'Swap the battery',
  riding: (situation) => (isLastStop(situation) ? 'Riding to the end' : `Riding to sortie ${numberOf(situation)}`),
  uploading: (situation) => `Uploading sortie ${numberOf(situation)}`,
  charging(situation) {
    const isCharged = situation.project.settings.uav.recharge.kind === 'charge'
    return `${isCharged ? `Charging to ${percent(levelToLaunch(situation))}` : 'Checking the battery'} for sortie ${numberOf(situation)}`
  },
  ready(situation) {
    const obstacle = launchObstacle(situation)
    return obstacle ? describeObstacle(obstacle, situation) : `Sortie ${numberOf(situation)} is ready`
  },
  takeoff: (situation) => `Sortie ${numberOf(situation)}: taking off`,
  surveying: (situation) => `Flying sortie ${numberOf(situation)}`,
  diverting: () => 'Choosing where to land',
  returning(situation) {
    const deck = deckOf(situation)
    return deck ? `Returning to ${deck.name}` : 'Making for open ground'
  },
  waiting: (situation) => `Waiting for ${deckOf(situation)?.name ?? 'the UGVs'} to park`,
  landing: (situation) => `Landing on ${deckOf(situation)?.name ?? 'the ground'}`,
  finished: () => 'The survey is finished',
}

export function headlineOf(situation: Situation): string {
  return HEADLINES[situation.aircraft.phase](situation)
}

const WAITS = {
  unheard: 'Waiting to hear the aircraft',
  'off-start': 'The aircraft is not where this sortie begins',
  armed: 'Waiting for the aircraft to be disarmed',
  'no-gauge': 'Waiting for the battery gauge',
  'no-fix': 'Waiting for a GPS fix',
  'no-estimate': "Waiting for the aircraft's estimator",
  prearm: "Waiting for the aircraft's own pre-arm checks",
  setup: "Checking the aircraft's parameters",
  busy: 'Waiting for the aircraft',
}

function describeObstacle(obstacle: LaunchObstacle, situation: Situation): string {
  if (obstacle.code === 'blocked') return obstacle.cause
  if (!('ugv' in obstacle)) return WAITS[obstacle.code]
  const ugv = situation.ugvs[obstacle.ugv]
  return {
    'ugv-unheard': `Waiting to hear ${ugv.name}`,
    'deck-moving': `Waiting for ${ugv.name} to stand still`,
    'drive-not-loaded': `Uploading ${goalOf(situation, ugv)?.name.toLowerCase()}`,
    'ugv-far': `Waiting for ${ugv.name} to get nearer its rendezvous`,
  }[obstacle.code]
}
