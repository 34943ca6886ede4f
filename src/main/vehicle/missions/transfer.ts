import { common } from 'node-mavlink'
import type { TransferProgress } from '@shared/fleet'
import type { Mission, MissionItem } from '@shared/mission/mission'
import { Failure } from '../failure'
import type { OnProgress, WireItem } from '../protocols/item'
import { ItemDownload } from '../protocols/item-download'
import { ItemUpload } from '../protocols/item-upload'
import { Wait } from '../protocols/wait'
import type { VehicleState } from '../state/vehicle-state'
import { findDifference } from './compare'
import { fromWire, toWire } from './wire'

/** A mission as a file may hold it, which need not say what it is for. */
export type Upload = Pick<Mission, List> & Partial<Pick<Mission, 'home' | 'autopilot' | 'vehicle'>>

export type FenceAndRally = Pick<Mission, 'fence' | 'rally'>

type List = 'fence' | 'rally' | 'items'

const LISTS: Record<List, { name: string; missionType: common.MavMissionType }> = {
  fence: { name: 'fence', missionType: common.MavMissionType.FENCE },
  rally: { name: 'rally points', missionType: common.MavMissionType.RALLY },
  items: { name: 'mission', missionType: common.MavMissionType.MISSION },
}
/** Stray frames of an earlier transfer can spoil an attempt. */
const ATTEMPTS = 3
/** For PX4 to notice that its fence has gone. */
const FENCE_LOAD_MS = 500

/** Moves a mission with its fence and rally points, each by its own protocol exchange. */
export class MissionTransfer {
  constructor(
    private readonly state: VehicleState,
    private readonly signal: AbortSignal,
    private readonly report: (progress: TransferProgress) => void,
  ) {}

  /** Sends each list and reads it back. An empty list is not sent, so the vehicle keeps a fence of its own. */
  async upload(mission: Upload): Promise<void> {
    const { conventions, mayBeFlying, contact } = this.state
    if (conventions.dropsFenceWithoutHome && mission.fence.length > 0 && !mayBeFlying) {
      // It may hold this very fence, but have dropped it. Only a change makes it look again.
      await this.write({ ...mission, fence: [] }, ['fence'])
      await new Wait(contact, FENCE_LOAD_MS).run(this.signal)
    }
    await this.write(mission, filledLists(mission))
  }

  /** An empty list clears the vehicle's. */
  writeFenceAndRally(lists: FenceAndRally): Promise<void> {
    return this.write({ ...lists, items: [] }, ['fence', 'rally'])
  }

  readFenceAndRally(): Promise<FenceAndRally> {
    return this.readLists(['fence', 'rally']).then(({ fence, rally }) => ({ fence, rally }))
  }

  private async write(mission: Upload, lists: List[]): Promise<void> {
    for (const { list, progress } of this.stages(mission, lists)) {
      const { name, missionType } = LISTS[list]
      const items = [...this.homeItem(list, mission), ...mission[list]].map((item) =>
        toWire(item, this.state.autopilot),
      )
      for (let attempt = 1; ; attempt++) {
        const sending = new ItemUpload(this.state.contact, missionType, items, progress(`Sending the ${name}`, 0, 0.7))
        const difference =
          (await sending.run(this.signal)) === 'dropped'
            ? `The vehicle broke off the transfer of the ${name}.`
            : await this.compare(list, mission, progress(`Reading the ${name} back`, 0.7, 1))
        if (difference === null) break
        if (attempt === ATTEMPTS) throw new Failure('refused', difference)
      }
    }
  }

  async verify(mission: Upload): Promise<void> {
    for (const { list, progress } of this.stages(mission, filledLists(mission))) {
      const difference = await this.compare(list, mission, progress(`Checking the ${LISTS[list].name}`, 0, 1))
      if (difference !== null) throw new Failure('refused', difference)
    }
  }

  async download(): Promise<Upload> {
    const { autopilot, kind, firstSeq, telemetry, contact } = this.state
    const held = await this.readLists(contact.route.version === 1 ? ['items'] : ['items', 'fence', 'rally'])
    const [home = telemetry.home] = held.items.splice(0, firstSeq)
    return {
      ...held,
      home: home ? { lat: home.lat, lon: home.lon, altM: home.altM } : undefined,
      autopilot: autopilot === 'other' ? undefined : autopilot,
      vehicle: kind === 'other' ? undefined : kind,
    }
  }

  private async readLists(lists: List[]): Promise<Pick<Mission, List>> {
    const held: Pick<Mission, List> = { items: [], fence: [], rally: [] }
    for (const [index, list] of lists.entries()) {
      const stage = `Reading the ${LISTS[list].name}`
      const items = await this.read(list, (done) => this.report({ stage, fraction: (index + done) / lists.length }))
      held[list] = items.map((item) => fromWire(item, this.state.autopilot))
    }
    return held
  }

  private async compare(list: List, mission: Upload, onProgress: OnProgress): Promise<string | null> {
    const { autopilot, firmware, firstSeq } = this.state
    const held = (await this.read(list, onProgress)).slice(list === 'items' ? firstSeq : 0)
    const sent = mission[list].map((item) => toWire(item, autopilot))
    const difference = findDifference(sent, held, firmware)
    return difference && `The vehicle's copy of the ${LISTS[list].name} differs: ${difference}.`
  }

  private read(list: List, onProgress: OnProgress): Promise<WireItem[]> {
    const window = this.state.conventions.downloadWindow
    const { missionType } = LISTS[list]
    return new ItemDownload(this.state.contact, { missionType, window, onProgress }).run(this.signal)
  }

  /** ArduPilot overwrites item 0 with its own home. */
  private homeItem(list: List, { home = { lat: 0, lon: 0, altM: 0 } }: Upload): MissionItem[] {
    if (list !== 'items' || this.state.firstSeq === 0) return []
    const { MavCmd, MavFrame } = common
    return [{ command: MavCmd.NAV_WAYPOINT, frame: MavFrame.GLOBAL, params: [0, 0, 0, 0], ...home, autocontinue: true }]
  }

  /** Each list with its share of the progress bar. */
  private stages(
    mission: Upload,
    lists: List[],
  ): { list: List; progress(stage: string, from: number, to: number): OnProgress }[] {
    const countOf = (some: List[]): number => some.reduce((sum, list) => sum + mission[list].length, 0)
    return lists.map((list, index) => ({
      list,
      progress: (stage, from, to) => (done) => {
        const items = countOf(lists.slice(0, index)) + mission[list].length * (from + done * (to - from))
        this.report({ stage, fraction: items / (countOf(lists) || 1) })
      },
    }))
  }
}

/** The mission goes last. */
function filledLists(mission: Upload): List[] {
  return (['fence', 'rally', 'items'] as const).filter((list) => mission[list].length > 0)
}
