import { join } from 'node:path'
import { z } from 'zod'
import { JsonStore } from '../../storage/json-store'
import type { Vehicle } from '../../vehicle/vehicle'

const FILE = 'vehicle-setup.json'

/** JSON writes NaN as null. */
const numberOrNaN = z.union([z.number(), z.nan(), z.null().transform(() => NaN)])

const itemSchema = z.object({
  command: z.number(),
  frame: z.number(),
  params: z.tuple([numberOrNaN, numberOrNaN, numberOrNaN, numberOrNaN]),
  lat: numberOrNaN,
  lon: numberOrNaN,
  altM: numberOrNaN,
  autocontinue: z.boolean(),
})

const listSchema = z.object({
  found: z.array(itemSchema),
  /** Where each list that we sent in its place begins. That tells ours from one that the pilot has loaded since. */
  ours: z.array(z.object({ lat: z.number(), lon: z.number() })),
})
export type ReplacedList = z.infer<typeof listSchema>

const changesSchema = z.object({
  /** In the order of their first change. `ours` has every value that we gave it, or were about to. */
  parameters: z.record(z.string(), z.object({ found: z.number(), ours: z.array(z.number()) })),
  fence: listSchema.optional(),
  rally: listSchema.optional(),
})
export type Changes = z.infer<typeof changesSchema>

const entrySchema = z.object({
  firmware: z.string().nullable(),
  systemId: z.int(),
  hardwareId: z.string().nullable(),
  changes: changesSchema,
})
type Entry = z.infer<typeof entrySchema>

const NO_CHANGES: Changes = { parameters: {} }

/** What Oxturn has changed on each vehicle and not yet put back, with what it found there. */
export class SetupMemory {
  private readonly store?: JsonStore<Entry[]>
  private entries: Entry[] = []

  /** With no folder nothing is stored, which suits simulated vehicles. */
  constructor(dataFolder?: string) {
    if (dataFolder !== undefined) this.store = new JsonStore(join(dataFolder, FILE), z.array(entrySchema), [])
    this.reload()
  }

  /** Another process may have changed or restored a vehicle. */
  reload(): void {
    if (this.store) this.entries = this.store.read()
  }

  changesTo(vehicle: Vehicle): Changes {
    return this.entries.find((entry) => isOf(entry, vehicle))?.changes ?? NO_CHANGES
  }

  /** Resolves once it is on the disk. */
  async update(vehicle: Vehicle, change: (changes: Changes) => Changes): Promise<void> {
    const { firmware, hardwareId, contact } = vehicle.state
    const apply = (entries: Entry[]): Entry[] => {
      const stored = entries.find((entry) => isOf(entry, vehicle))
      const others = entries.filter((entry) => entry !== stored)
      const changes = change(stored?.changes ?? NO_CHANGES)
      if (Object.keys(changes.parameters).length === 0 && !changes.fence && !changes.rally) return others
      const identity = { firmware, systemId: contact.systemId, hardwareId: hardwareId ?? stored?.hardwareId ?? null }
      return [...others, { ...identity, changes }]
    }
    this.entries = this.store ? await this.store.update(apply) : apply(this.entries)
  }
}

/** Not every board reports a hardware id, and simulators on one computer share theirs. */
function isOf(entry: Entry, { state: { firmware, hardwareId, contact } }: Vehicle): boolean {
  const isOtherBoard = entry.hardwareId !== null && hardwareId !== null && entry.hardwareId !== hardwareId
  return entry.firmware === firmware && entry.systemId === contact.systemId && !isOtherBoard
}
