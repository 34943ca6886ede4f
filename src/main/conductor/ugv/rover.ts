import { messageOf } from '@shared/errors'
import { pathMission } from '@shared/mission/drive-mission'
import { isClearToDrive } from '../coordinator/drive-clearance'
import { goalOf, hasReached, holdsMissionFor, isBoundFor, type DriveGoal } from '../coordinator/drive-goals'
import type { UgvIntent } from '../intents'
import { endOf, isAt, isMoving, mayDriveOff } from '../places'
import type { Trouble } from '../problems'
import { hasAuthority, type Situation, type UgvState } from '../situation'

const PHASES = { parked, driving, stopping }

/** For a UGV that drives missions. */
export function driveRover(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  if (!ugv.isSeen || ugv.isBusy) return undefined
  const { armed, activity } = ugv.telemetry
  if (ugv.isOurs && armed && activity === 'manual') {
    return { ...giveUp(ugv, { code: 'driven-by-hand' }), memory: { isOurs: false } }
  }
  return PHASES[ugv.phase](situation, ugv)
}

function parked(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  // Without authority, the conductor stops only what it started.
  if (mayDriveOff(ugv.telemetry)) return hasAuthority(situation) ? { event: 'halted' } : undefined
  const goal = goalOf(situation, ugv)
  if (!goal || isMoving(ugv.telemetry) || ugv.trouble !== null || hasReached(ugv, goal.to)) return undefined
  if (!ugv.loaded || !holdsMissionFor(ugv, goal)) return load(situation, ugv, goal)
  if (!isClearToDrive(situation, ugv, goal) || ugv.vehicle?.blockerOf({ kind: 'start' }) !== null) return undefined
  return {
    event: 'setOff',
    record: { run: ugv.loaded.run, reached: null },
    request: { kind: 'start' },
    after: giveUpIfRefused(ugv, 'start-refused'),
  }
}

function driving(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  const { run, progress, telemetry, position: place } = ugv
  if (!run || !progress) return undefined
  const isRunning = telemetry.armed && telemetry.activity === 'mission'
  if (isRunning && !ugv.isOurs) return { memory: { isOurs: true } }
  if (progress.hasArrived) return { event: 'halted', record: { run: null, reached: endOf(run), place } }
  if (progress.isRollingOut) return undefined
  if (progress.isStuck) return giveUp(ugv, { code: 'stuck' })
  if (progress.hasSetOff && !isRunning) return giveUp(ugv, { code: 'left-mission', mode: telemetry.mode })
  const goal = goalOf(situation, ugv)
  const mayGoOn = isRunning && goal && isBoundFor(ugv, goal) && isClearToDrive(situation, ugv, goal)
  return mayGoOn ? undefined : { event: 'halted', record: { run: null, place } }
}

function stopping(_: Situation, ugv: UgvState): UgvIntent {
  if (!mayDriveOff(ugv.telemetry)) return { event: 'stopped' }
  return { memory: { isOurs: true }, request: { kind: 'pause' }, after: giveUpIfRefused(ugv, 'stop-refused') }
}

function load({ diversionPlanner, project }: Situation, ugv: UgvState, goal: DriveGoal): UgvIntent | undefined {
  if (ugv.vehicle?.transfers.progress) return undefined
  const { name, to, path, durationS } = goal
  const way = path && isAt(ugv.position, path[0]) ? { path, durationS } : diversionPlanner.drive(ugv.position, to)
  if (!way) return giveUp(ugv, { code: 'off-track' })
  try {
    const mission = pathMission(name, way.path, project.settings.ugv)
    return {
      memory: { loaded: { run: { name, ...way }, mission } },
      request: { kind: 'upload' },
      after: giveUpIfRefused(ugv, 'upload-refused'),
    }
  } catch (error) {
    return giveUp(ugv, { code: 'no-mission', cause: messageOf(error) })
  }
}

function giveUp({ phase, position }: UgvState, trouble: Trouble): UgvIntent {
  return { event: phase === 'driving' ? 'halted' : undefined, record: { run: null, place: position }, trouble }
}

function giveUpIfRefused({ index }: UgvState, code: Extract<Trouble, { cause: string }>['code']): UgvIntent['after'] {
  return ({ isFinalRefusal, text }, { ugvs }) =>
    isFinalRefusal ? giveUp(ugvs[index], { code, cause: text }) : undefined
}
