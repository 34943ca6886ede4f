import type { Parameter } from '@shared/fleet'
import type { Position } from '@shared/geo/earth'
import type { Channel, LogEvent, LoggedVehicle } from '@shared/review'
import { isFound } from '../../vehicle/state/readings'
import type { Table } from '../read/table'
import type { Positions } from './positions'
import { heldAt, latestOf, seriesOf, type Series } from './series'

export interface Photo extends Position {
  timeS: number
  /** The autopilot's count, which shows how many reports were lost between two. */
  number: number
}

/** What one vehicle did, in terms that are the same for every kind of log. */
export interface Journey extends Pick<
  LoggedVehicle,
  'systemId' | 'kind' | 'autopilot' | 'modes' | 'armed' | 'vtolStates' | 'events'
> {
  positions: Positions
  channels: Partial<Record<Channel, Series>>
  parameters: Parameter[]
  photos: Photo[]
  /** By the name that it is charted under. */
  tables: Map<string, Table>
}

/** The first instance of a kind goes by the bare name, and the others as "GPS[1]". */
export function byName(tables: Table[], first = 0): Map<string, Table> {
  const named = tables.filter(({ count }) => count > 0)
  return new Map(
    named.map((table) => [table.name + (table.source.instance === first ? '' : `[${table.source.instance}]`), table]),
  )
}

/** Adds what follows from the rest. */
export function completed(journey: Journey): Journey {
  const { positions, channels, armed, modes } = journey
  positions.heightM ??= heightsAboveArming(journey)
  const { voltageV, currentA } = channels
  const isMetered = voltageV && currentA?.values.some((amperes) => amperes !== 0)
  const powerW = isMetered
    ? currentA?.values.map((amperes, row) => amperes * (heldAt(voltageV, currentA.timesS[row]) ?? NaN))
    : undefined
  const event = (timeS: number, text: string): LogEvent => ({ timeS, kind: 'event', severity: 'info', text })
  const events = [
    ...modes.map(({ timeS, value }) => event(timeS, `Mode ${value}`)),
    ...armed.flatMap(({ timeS, value }, index) =>
      index > 0 || value ? event(timeS, value ? 'Armed' : 'Disarmed') : [],
    ),
    ...journey.events,
  ]
  return {
    ...journey,
    events: events.sort((a, b) => a.timeS - b.timeS),
    channels: {
      ...channels,
      altM: seriesOf(positions.timesS, positions.altM),
      // A rover's home may lie at 0 m.
      heightM: journey.kind === 'rover' ? undefined : seriesOf(positions.timesS, positions.heightM),
      powerW: seriesOf(currentA?.timesS, powerW),
    },
  }
}

export function photosIn(
  table: Table | undefined,
  names: [number: string, lat: string, lon: string, alt: string],
  divisors = [1, 1],
): Photo[] {
  const [number, lat, lon, alt] = names.map((name) => table?.numbers(name))
  if (!table || !lat || !lon || !alt) return []
  const photos = Array.from(table.times(), (timeS, row) => ({
    timeS,
    number: number?.[row] ?? row,
    lat: lat[row] / divisors[0],
    lon: lon[row] / divisors[0],
    altM: alt[row] / divisors[1],
  }))
  return photos.filter(isFound)
}

/** The last value of each, sorted by name, and an event for each change. */
export function parametersIn(
  timesS: Float64Array = new Float64Array(),
  names: string[] = [],
  values: ArrayLike<number> = [],
): { parameters: Parameter[]; changes: LogEvent[] } {
  const held = new Map<string, number>()
  const changes: LogEvent[] = []
  for (const [row, name] of names.entries()) {
    const [before, value] = [
      held.get(name),
      Number.isInteger(values[row]) ? values[row] : Number(values[row]?.toPrecision(7)),
    ]
    if (!Number.isFinite(value)) continue
    // ArduPilot keeps its running totals in parameters.
    if (before !== undefined && before !== value && !name.startsWith('STAT_')) {
      changes.push({ timeS: timesS[row], kind: 'event', severity: 'info', text: `${name} from ${before} to ${value}` })
    }
    held.set(name, value)
  }
  const parameters = [...held].map(([name, value]) => ({ name, value, integer: Number.isInteger(value) }))
  return { parameters: parameters.sort((a, b) => (a.name < b.name ? -1 : 1)), changes }
}

function heightsAboveArming({ positions, armed }: Journey): Float64Array {
  const homes = armed
    .filter(({ value }) => value)
    .map(({ timeS }) => ({ timeS, altM: positions.at(timeS)?.altM ?? positions.altM[0] }))
  return positions.altM.map((altM, row) => altM - (latestOf(homes, positions.timesS[row])?.altM ?? positions.altM[0]))
}
