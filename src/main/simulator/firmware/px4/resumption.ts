import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import type { Autopilot } from '../../autopilot/autopilot'
import { hasPosition } from '../../autopilot/mission-items'

const { MavCmd } = common

/** How PX4 takes up a mission that it had left. */
export class Resumption {
  private wasPaused = false
  /** The camera's item, which is repeated once the item that it resumed at is done. */
  private trigger?: { item: MissionItem; afterSeq: number }

  constructor(private readonly px4: Autopilot) {}

  onMissionLeft(): void {
    this.px4.camera.triggerEvery(0)
    this.wasPaused = true
  }

  /** Another mission or another current item. */
  onPlaceChanged(): void {
    this.wasPaused = false
    this.trigger = undefined
  }

  /** If it was paused with the camera running, it goes back to the waypoint before. */
  prepare(): void {
    const { mission } = this.px4
    const done = mission.state === 'complete' ? [] : mission.items.slice(0, mission.current)
    const lastOf = (command: number): MissionItem | undefined => done.filter((item) => item.command === command).at(-1)
    const [speed, trigger] = [lastOf(MavCmd.DO_CHANGE_SPEED), lastOf(MavCmd.DO_SET_CAM_TRIGG_DIST)]
    const wasTriggering = trigger !== undefined && trigger.params[0] > 0
    const previousSeq = done.map(hasPosition).lastIndexOf(true)
    if (this.wasPaused && wasTriggering && previousSeq >= 0) mission.rewind(previousSeq)
    if (speed) this.px4.act(speed)
    this.trigger = wasTriggering ? { item: trigger, afterSeq: mission.current } : undefined
    this.wasPaused = false
  }

  onItemStarted(seq: number, { command }: MissionItem): void {
    const { trigger } = this
    if (!trigger || seq <= trigger.afterSeq) return
    this.trigger = undefined
    if (command !== MavCmd.DO_SET_CAM_TRIGG_DIST) this.px4.act(trigger.item)
  }
}
