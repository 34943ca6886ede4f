import { isDeepStrictEqual } from 'node:util'
import { InputError, messageOf } from '@shared/errors'
import type { MissionLabel, TransferProgress } from '@shared/fleet'
import { fenceShapesOf, type FenceShape } from '@shared/mission/fence-shapes'
import type { MissionItem } from '@shared/mission/mission'
import { Pilot } from '../commands/pilot'
import { blockIf, Failure, ignore } from '../failure'
import type { VehicleState } from '../state/vehicle-state'
import { FenceCheck } from './fence-check'
import type { MissionRecord } from './mission-record'
import { MissionTransfer, type FenceAndRally, type Upload } from './transfer'

/** One upload, with what must come before and after it for the mission to take effect. */
export class MissionUpload {
  constructor(
    private readonly state: VehicleState,
    private readonly record: MissionRecord,
    private readonly signal: AbortSignal,
    private readonly report: (progress: TransferProgress) => void,
  ) {}

  async run(mission: Upload, label: MissionLabel): Promise<void> {
    const { state, record, signal } = this
    const { toSend, toHold } = this.compareWithHeld(mission)
    if (state.conventions.dropsFenceWithoutHome && toSend.fence.length > 0) {
      await new FenceCheck(state, shapesOf(toSend.fence)).run(signal)
    }
    await this.leaveMissionMode()
    record.forget(`${label.name} is being uploaded.`)
    try {
      await new MissionTransfer(state, signal, this.report).upload(toSend)
      if (mission.items.length > 0) await this.rewind()
      blockIf(state.contactProblem)
    } catch (error) {
      record.forget(`The upload of ${label.name} did not finish. ${messageOf(error)}`)
      throw error
    }
    state.forgetMissionProgress()
    record.verify(mission, label, false, toHold)
  }

  /** An aircraft hovers while it waits, so it is not sent a fence or rally points that it is known to hold. */
  private compareWithHeld(mission: Upload): { toSend: Upload; toHold: FenceAndRally } {
    const { verified } = this.record
    if (!this.state.mayBeFlying || verified?.doubt !== null) return { toSend: mission, toHold: mission }
    const [toSend, toHold] = [{ ...mission }, { ...mission }]
    for (const list of ['fence', 'rally'] as const) {
      if (isDeepStrictEqual(mission[list], verified.lists[list])) toSend[list] = []
      if (mission[list].length === 0) toHold[list] = verified.lists[list]
    }
    return { toSend, toHold }
  }

  /** A rover that waits in AUTO would act on the items as they arrive, and an aircraft left there may launch when armed. */
  private async leaveMissionMode(): Promise<void> {
    const { armed, activity } = this.state.telemetry
    if (armed ? activity === 'mission' : this.state.isInAutomaticMode) await this.pilot?.enter('ready')
  }

  /** A mission that has no item to go to is still the one that was asked for. */
  private async rewind(): Promise<void> {
    if (this.state.mayBeFlying || !this.state.adapter?.keepsPlaceAfterUpload) return
    await this.pilot?.skipTo(0).catch(ignore('refused'))
  }

  private get pilot(): Pilot | null {
    return this.state.adapter && this.state.kind !== 'other' ? new Pilot(this.state, this.record, this.signal) : null
  }
}

function shapesOf(fence: MissionItem[]): FenceShape[] {
  try {
    return fenceShapesOf(fence)
  } catch (error) {
    throw error instanceof InputError ? new Failure('blocked', error.message) : error
  }
}
