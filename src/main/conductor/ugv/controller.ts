import { drivesLeft, hasReached } from '../coordinator/drive-goals'
import type { UgvIntent } from '../intents'
import { endOf } from '../places'
import { hasAuthority, type Situation, type UgvState } from '../situation'
import { followManualDrive } from './manual'
import { driveRover } from './rover'
import { sendTruck } from './truck'

/** The UGV controller: what one UGV should do next, if anything. */
export function decideForUgv(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  if (situation.manualPlanId !== null) return followManualDrive(situation, ugv)
  return noteArrival(situation, ugv) ?? (ugv.isRover ? driveRover(situation, ugv) : sendTruck(situation, ugv))
}

function noteArrival(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  if (!hasAuthority(situation) || situation.aircraft.diversion) return undefined
  const drive = drivesLeft(situation, ugv).at(0)
  if (!drive || !hasReached(ugv, endOf(drive))) return undefined
  return { survey: { drivesDone: [...situation.drivesDone, drive.index] } }
}
