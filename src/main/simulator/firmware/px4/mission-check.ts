import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import type { Autopilot } from '../../autopilot/autopilot'
import type { Fence } from '../../autopilot/fence'
import { aircraftPilotOf } from '../../autopilot/flight'
import { hasPosition, isLanding, isTakeoff } from '../../autopilot/mission-items'

const { MavCmd, MavSeverity } = common

/** In link time. It took up to 0.4 s on PX4's own simulator, and a board is slower. */
const CHECK_S = 0.5

/** PX4 stores any mission, and only afterwards decides whether it may be flown. */
export class MissionCheck {
  private checkingS = 0
  private wasValid = false
  private latest?: { items: readonly MissionItem[]; fence?: Fence; isValid: boolean }

  constructor(private readonly px4: Autopilot) {}

  get isChecking(): boolean {
    return this.checkingS > 0
  }

  /** Until a new mission has been checked, the old one's refusal stands. */
  get isValid(): boolean {
    const { mission, fence, home } = this.px4
    if (!home.isSet || (this.isChecking && !this.wasValid)) return false
    if (this.latest?.items !== mission.items || this.latest.fence !== fence) {
      const problem = problemOf(this.px4)
      if (problem) this.px4.say(problem, MavSeverity.CRITICAL)
      this.latest = { items: mission.items, fence, isValid: mission.length > 0 && !problem }
    }
    return this.latest.isValid
  }

  /** Call it before the new mission takes the old one's place. */
  begin(): void {
    this.wasValid = this.isValid
    this.checkingS = CHECK_S
  }

  tick(linkS: number): void {
    this.checkingS -= linkS
  }
}

function problemOf(px4: Autopilot): string | undefined {
  const { items } = px4.mission
  const outside = items.findIndex((item) => hasPosition(item) && px4.fence?.allows(px4.locate(item)) === false)
  if (outside >= 0) return `Geofence violation for waypoint ${outside + 1}`
  if (items.filter(hasPosition).slice(1).some(isTakeoff)) return 'Mission rejected: takeoff not first waypoint item'
  if (items.length === 0 || !aircraftPilotOf(px4)?.body.airframe.wing) return undefined
  if (isLanding(items[0])) return 'Mission rejected: starts with land waypoint.'
  if (!items.some(isLanding)) return 'Mission rejected: Landing waypoint/pattern required.'
  const landStarts = items.filter(({ command }) => command === MavCmd.DO_LAND_START)
  return landStarts.length > 1 ? 'Mission rejected: more than one land start.' : undefined
}
