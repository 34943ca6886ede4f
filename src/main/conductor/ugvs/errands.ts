import { driveName, type Drive } from '@shared/plan/plan'
import type { Operation } from '../operation'
import { gapM } from '../places'
import { endOf, type Errand, type Escort } from './escort'

/** A returning aircraft this near the rendezvous is about to come down on it. */
const COMING_DOWN_M = 60

/** Where a UGV is wanted next, and whether it may move now. This is the only place that lets one move. */
export function errandOf(operation: Operation, escort: Escort): Errand | undefined {
  const errand = wanted(operation, escort)
  return errand && { ...errand, mayMove: errand.mayMove && isAllowed(operation, escort) }
}

/** The edition's first drive that this UGV has yet to make. */
export function nextDriveOf({ record }: Operation, escort: Escort): (Drive & { index: number }) | undefined {
  const { edition, drivesDone } = record
  const isNext = ({ ugv }: Drive, index: number): boolean =>
    edition.ugvs[ugv] === escort.index && !drivesDone.includes(index)
  const index = edition.plan.drives.findIndex(isNext)
  return index < 0 ? undefined : { ...edition.plan.drives[index], index }
}

function wanted(operation: Operation, escort: Escort): Errand | undefined {
  const { phase, recovery } = operation.record
  if (['preflight', 'replanning', 'approval', 'diverting', 'finished'].includes(phase)) return undefined
  if (recovery) {
    if (recovery.ugv !== escort.index) return undefined
    const { touchdown, left } = operation.flight
    return { name: 'The way to the aircraft', to: touchdown, durationS: left.arrivalS, mayMove: phase !== 'landing' }
  }
  const drive = nextDriveOf(operation, escort)
  if (!drive) return undefined
  const { path, startS, endS } = drive
  const name = driveName(drive, drive.index)
  return { name, to: endOf(drive), path, durationS: endS - startS, mayMove: isDue(operation, drive) }
}

/** A ride needs the aircraft disarmed. A drive needs it to have left this UGV and climbed. */
function isDue({ record, uav }: Operation, drive: Drive): boolean {
  const { phase, sortie, edition } = record
  if (drive.kind === 'ride')
    return phase === 'riding' && drive.sortie === sortie && uav?.state.telemetry.armed === false
  const launches = edition.plan.sorties.flatMap(({ takeoffUgv }, index) => (takeoffUgv === drive.ugv ? index : []))
  const launch = launches.filter((index) => index <= drive.sortie).at(-1) ?? -1
  return launch < sortie || (launch === sortie && (phase === 'surveying' || phase === 'waiting'))
}

/** With the aircraft in other hands, only a UGV that is on its way to meet it goes on, and only while it is far off. */
function isAllowed(operation: Operation, escort: Escort): boolean {
  const { record, uav } = operation
  if (record.control !== 'released') return record.control === 'conducting'
  const telemetry = uav?.state.telemetry
  if (!escort.record.run || !telemetry?.position || !operation.isInAir) return false
  const { ugv, item, gate, touchdown } = operation.flight
  const isFar = gapM(telemetry.position, touchdown) > COMING_DOWN_M
  const isBound = telemetry.activity === 'mission' ? item < gate.landing : telemetry.activity === 'returning' && isFar
  return ugv === escort.index && isBound
}
