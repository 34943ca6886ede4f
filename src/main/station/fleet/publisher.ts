import { isDeepStrictEqual } from 'node:util'
import type { FleetEvents, FleetState, LinkStatus, VehicleMessage } from '@shared/fleet'
import type { Clock } from '../../link/clock'
import type { Link } from '../../link/link'
import type { Recorder } from '../../link/recorder'
import type { StatusText } from '../../vehicle/state/status-texts'
import { rankAlerts, type Watched } from './alerts'
import type { Member } from './member'

const MAX_MESSAGES = 300
const REJECTION_ALERT_MS = 5000

/** Draws the fleet's state from its links and vehicles, and tells the interface which parts have changed. */
export class Publisher {
  private messages: VehicleMessage[] = []
  private published: FleetState
  private rejections = new Map<number, { count: number; atMs: number }>()

  constructor(
    private readonly events: FleetEvents,
    private readonly clock: Clock,
    /** A recording of all links in one, besides their own. */
    private readonly log?: Recorder,
  ) {
    this.published = this.snapshot([], [])
  }

  addMessage(vehicleId: string, text: StatusText): void {
    const id = (this.messages.at(-1)?.id ?? 0) + 1
    const messages = [...this.messages, { id, vehicleId, unixMs: this.clock.unixMs(), ...text }]
    if (messages.length > MAX_MESSAGES) {
      // A long mission announces hundreds of waypoints, which must not push out its one warning.
      const oldChatter = messages.slice(0, MAX_MESSAGES / 2).findIndex(({ severity }) => severity === 'info')
      messages.splice(Math.max(0, oldChatter), 1)
    }
    this.messages = messages
  }

  snapshot(links: Link[], members: Member[]): FleetState {
    const recorders = links.flatMap(({ recorder }) => recorder ?? [])
    const state = {
      links: links.map(({ status }) => status),
      vehicles: members.map(({ status }) => status),
      messages: this.messages,
      recording: {
        files: recorders.flatMap(({ path }) => path ?? []),
        problem: [...recorders, this.log].find((recorder) => recorder?.problem)?.problem ?? null,
      },
    }
    const vehicles = members.map(({ vehicle }, index): Watched => ({
      ...state.vehicles[index],
      failsafe: vehicle.state.failsafe,
      hasTwin: vehicle.continuity.hasTwin,
      hasFailedMission: vehicle.mission.hasFailed && vehicle.transfers.progress === null,
    }))
    const rejectingLinks = this.findRejecting(state.links)
    return { ...state, alerts: rankAlerts({ ...state, vehicles, rejectingLinks, unixMs: this.clock.unixMs() }) }
  }

  publish(links: Link[], members: Member[]): void {
    const [before, now] = [this.published, this.snapshot(links, members)]
    this.published = now
    const changed = Object.entries(now).filter(
      ([part, value]) => !isDeepStrictEqual(value, before[part as keyof FleetState]),
    )
    if (changed.length > 0) this.events.fleetChanged(Object.fromEntries(changed))
    for (const { id, track } of members) {
      const points = track.announce()
      if (points.length > 0) this.events.trackExtended(id, points)
    }
  }

  private findRejecting(links: LinkStatus[]): Set<number> {
    const nowMs = this.clock.nowMs()
    this.rejections = new Map(
      links.map(({ id, rejectedFrames: count }) => {
        const last = this.rejections.get(id) ?? { count: 0, atMs: -Infinity }
        return [id, count > last.count ? { count, atMs: nowMs } : last]
      }),
    )
    return new Set([...this.rejections].filter(([, { atMs }]) => nowMs - atMs < REJECTION_ALERT_MS).map(([id]) => id))
  }
}
