import { blockIf, Failure } from '../../vehicle/failure'
import type { Vehicle } from '../../vehicle/vehicle'
import type { SetupMemory } from './memory'

/** A vehicle is silent about a parameter that it lacks, but so is a link that drops out. */
const MISSES_OF_AN_ABSENCE = 2

export interface Restoration {
  name: string
  from: number
  to: number
}

/** One vehicle's parameters: what has been read, and changes that can be undone. */
export class Parameters {
  private readonly values = new Map<string, number>()
  private readonly misses = new Map<string, number>()

  constructor(
    private readonly vehicle: Vehicle,
    private readonly memory: SetupMemory,
  ) {}

  /** Undefined if it is unread or absent. */
  get(name: string): number | undefined {
    return this.values.get(name)
  }

  isAbsent(name: string): boolean {
    return (this.misses.get(name) ?? 0) >= MISSES_OF_AN_ABSENCE
  }

  isUnread(name: string): boolean {
    return !this.values.has(name) && !this.isAbsent(name)
  }

  async read(names: string[]): Promise<void> {
    // One that is known to exist shows that the vehicle is answering.
    const asked = new Set([...names, ...[...this.values.keys()].slice(0, 1)])
    const answers = await this.vehicle.transfers.readNamed([...asked])
    for (const name of names) {
      const value = answers.get(name)
      if (value !== undefined) this.values.set(name, value)
      else if (this.values.has(name)) throw new Failure('unanswered', `The vehicle did not report ${name}.`)
      else this.misses.set(name, (this.misses.get(name) ?? 0) + 1)
    }
  }

  forget(): void {
    this.values.clear()
    this.misses.clear()
  }

  /** What it held is stored first, so that a crash cannot lose it. */
  async change(name: string, to: number): Promise<void> {
    const held = this.values.get(name)
    if (held === undefined) throw new Error(`${name} has not been read.`)
    await this.memory.update(this.vehicle, (changes) => {
      const earlier = changes.parameters[name]
      const { found, ours } = earlier && isAmong(earlier.ours, held) ? earlier : { found: held, ours: [] }
      return { ...changes, parameters: { ...changes.parameters, [name]: { found, ours: [...new Set([...ours, to])] } } }
    })
    await this.set(name, to)
  }

  holdsOurs(name: string): boolean {
    const held = this.values.get(name)
    return held !== undefined && isAmong(this.memory.changesTo(this.vehicle).parameters[name]?.ours ?? [], held)
  }

  /** Those that the memory holds, whatever has become of them since. */
  get changedNames(): string[] {
    return Object.keys(this.memory.changesTo(this.vehicle).parameters)
  }

  /** Those that still hold a value of ours, the last changed first. */
  get restorations(): Restoration[] {
    return Object.entries(this.memory.changesTo(this.vehicle).parameters)
      .flatMap(([name, { found, ours }]) => {
        const held = this.values.get(name)
        if (held === undefined || !isAmong(ours, held) || isAmong([found], held)) return []
        return { name, from: held, to: found }
      })
      .reverse()
  }

  /** A value that the pilot has changed since is left alone. Either way, the memory lets go of it. */
  async restore(names = this.changedNames): Promise<void> {
    const wanted = this.changedNames.filter((name) => names.includes(name))
    if (wanted.length === 0) return
    blockIf(this.vehicle.state.mayBeFlying ? 'It is flying. Restore its parameters once it has landed.' : null)
    await this.read(wanted)
    for (const { name, to } of this.restorations) if (wanted.includes(name)) await this.set(name, to)
    const settled = wanted.filter((name) => !this.isUnread(name))
    await this.memory.update(this.vehicle, (changes) => {
      const left = Object.entries(changes.parameters).filter(([name]) => !settled.includes(name))
      return { ...changes, parameters: Object.fromEntries(left) }
    })
  }

  private async set(name: string, to: number): Promise<void> {
    const { outcome, text, value } = await this.vehicle.transfers.setParameter(name, to)
    // With no echo, the vehicle may hold either value.
    if (outcome === 'unanswered' || outcome === 'cancelled') this.values.delete(name)
    else if (value !== null) this.values.set(name, value)
    if (outcome !== 'accepted') throw new Failure(outcome, text)
  }
}

/** Vehicles keep 32-bit floats. */
function isAmong(values: number[], value: number): boolean {
  return values.some((each) => Math.fround(each) === Math.fround(value))
}
