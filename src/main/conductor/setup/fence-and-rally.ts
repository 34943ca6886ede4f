import type { MissionItem } from '@shared/mission/mission'
import type { FenceAndRally } from '../../vehicle/missions/transfer'
import type { Vehicle } from '../../vehicle/vehicle'
import type { ReplacedList, SetupMemory } from './memory'

const LISTS = ['fence', 'rally'] as const
export type List = (typeof LISTS)[number]

/** A little more than MAVLink's rounding. */
const SAME_PLACE_DEG = 3e-7

/** One aircraft's own fence and rally points, kept while ours take their place. */
export class OwnLists {
  /** What was aboard at the last reading. */
  private aboard: FenceAndRally | null = null

  constructor(
    private readonly vehicle: Vehicle,
    private readonly memory: SetupMemory,
  ) {}

  get isRead(): boolean {
    return this.aboard !== null
  }

  /** Whether a list of ours has been sent and not taken back. */
  get areReplaced(): boolean {
    const changes = this.memory.changesTo(this.vehicle)
    return LISTS.some((list) => changes[list] !== undefined)
  }

  /** Each list of ours that is aboard, with what would be put back. */
  get restorations(): { list: List; found: MissionItem[] }[] {
    const changes = this.memory.changesTo(this.vehicle)
    return LISTS.flatMap((list) => {
      const replaced = changes[list]
      return replaced && isOurs(this.aboard?.[list] ?? [], replaced) ? { list, found: replaced.found } : []
    })
  }

  async read(): Promise<FenceAndRally> {
    this.aboard = await this.vehicle.transfers.readFenceAndRally()
    return this.aboard
  }

  forget(): void {
    this.aboard = null
  }

  /** Before each upload. If what it replaces is ours too, the pilot's own stays in the memory. */
  async noteUpload(upload: FenceAndRally): Promise<void> {
    const mayBeStale = this.aboard === null || !this.areReplaced
    if (mayBeStale && !this.vehicle.state.mayBeFlying) {
      // An earlier reading is better than none.
      await this.read().catch((error: unknown) => this.aboard ?? Promise.reject(error))
    }
    const { aboard } = this
    await this.memory.update(this.vehicle, (stored) => {
      const changes = { ...stored }
      for (const list of LISTS.filter((each) => upload[each].length > 0)) {
        const earlier = stored[list]
        const isStillOurs = earlier !== undefined && (aboard === null || isOurs(aboard[list], earlier))
        const replaced = isStillOurs ? earlier : { found: aboard?.[list] ?? [], ours: [] }
        const [{ lat, lon }] = upload[list]
        const ours = isOurs(upload[list], replaced) ? replaced.ours : [...replaced.ours, { lat, lon }]
        changes[list] = { found: replaced.found, ours }
      }
      return changes
    })
    if (!aboard) return
    const held = (list: List): MissionItem[] => (upload[list].length > 0 ? upload[list] : aboard[list])
    this.aboard = { fence: held('fence'), rally: held('rally') }
  }

  /** A list that the pilot has loaded since is left alone. */
  async restore(): Promise<void> {
    if (!this.areReplaced) return
    const lists = { ...(await this.read()) }
    const { restorations } = this
    for (const { list, found } of restorations) lists[list] = found
    if (restorations.length > 0) await this.vehicle.transfers.writeFenceAndRally(lists)
    await this.memory.update(this.vehicle, ({ parameters }) => ({ parameters }))
    this.aboard = lists
  }
}

function isOurs(items: MissionItem[], { ours }: ReplacedList): boolean {
  const first = items.at(0)
  if (!first) return false
  return ours.some(({ lat, lon }) => Math.hypot(lat - first.lat, lon - first.lon) < SAME_PLACE_DEG)
}
