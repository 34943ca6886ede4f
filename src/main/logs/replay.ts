import { STALE_AFTER_MS } from '@shared/fleet'
import { CHANNELS, type Channel, type Chartable, type LoggedVehicle, type Replayed } from '@shared/review'
import { activityOf } from '../vehicle/state/modes'
import { FIXES } from '../vehicle/state/readings'
import { NOTHING_KNOWN } from '../vehicle/state/vehicle-state'
import { nameOf } from './flight-log'
import type { Journey } from './journey/journey'
import { columnOf, heldAt, latestOf, rowAt, type Series } from './journey/series'

const TRACK = { mostPoints: 10_000, leastStepM: 2 }
const MOST_EVENTS = 20_000
const AIRBORNE_M = 0.5
const CAMERA_ON_FOR_S = 4
/** Across a longer silence, a vehicle stays where it was last seen. */
const BRIDGED_S = 5

export function overviewOf(journey: Journey): LoggedVehicle {
  const { systemId, kind, autopilot, modes, armed, vtolStates, parameters, events } = journey
  return {
    ...{ systemId, kind, autopilot, modes, armed, vtolStates, parameters },
    name: nameOf(journey),
    track: journey.positions.thinned(TRACK.mostPoints, TRACK.leastStepM),
    events:
      events.length <= MOST_EVENTS
        ? events
        : events.filter((each) => each.kind === 'event' || each.severity !== 'info').slice(0, MOST_EVENTS),
    chartables: chartablesOf(journey),
    photos: journey.photos.length,
  }
}

/** What the instruments showed at that moment. Every age is in the log's time. */
export function replayedAt(journey: Journey, timeS: number): Replayed {
  const { kind, positions, channels } = journey
  const held = (channel: Channel): number | null => heldAt(channels[channel], timeS)
  const ageMsOf = (timesS?: Float64Array): number | null => {
    const lastS = timesS?.[rowAt(timesS, timeS)]
    return lastS === undefined
      ? null
      : timeS - lastS <= BRIDGED_S
        ? 0
        : Math.max(STALE_AFTER_MS, 1000 * (timeS - lastS))
  }
  const at = positions.at(timeS, BRIDGED_S)
  const mode = latestOf(journey.modes, timeS)?.value ?? ''
  const armed = latestOf(journey.armed, timeS)?.value ?? false
  const [rollDeg, pitchDeg, fix] = [held('rollDeg'), held('pitchDeg'), held('fix')]
  const heightM = kind === 'rover' || !at ? null : at.heightM
  const agesMs = Object.values(channels).flatMap((series) => ageMsOf(series?.timesS) ?? [])
  return {
    name: nameOf(journey),
    kind,
    ageMs: agesMs.length > 0 ? Math.min(...agesMs) : 0,
    positionAgeMs: ageMsOf(positions.timesS),
    cameraOn: timeS - (latestOf(journey.photos, timeS)?.timeS ?? -Infinity) < CAMERA_ON_FOR_S,
    telemetry: {
      ...NOTHING_KNOWN,
      armed,
      mode,
      activity: activityOf(mode),
      airborne: heightM === null ? null : (armed || journey.armed.length === 0) && Math.abs(heightM) > AIRBORNE_M,
      vtolState: latestOf(journey.vtolStates, timeS)?.value ?? null,
      position: at ? { lat: at.lat, lon: at.lon, altM: at.altM } : null,
      heightM,
      attitude: rollDeg === null || pitchDeg === null ? null : { rollDeg, pitchDeg },
      headingDeg: held('headingDeg'),
      groundSpeedMps: held('groundSpeedMps'),
      airSpeedMps: held('airSpeedMps'),
      climbMps: held('climbMps'),
      battery: { fraction: held('battery'), voltageV: held('voltageV'), currentA: held('currentA') },
      gps: fix === null ? null : { fix: FIXES[fix] ?? 'none', satellites: held('satellites') },
    },
  }
}

/** `id` is a `Chartable`'s. */
export function seriesWithId({ channels, tables }: Journey, id: string): Series | undefined {
  if (Object.hasOwn(CHANNELS, id)) return channels[id as Channel]
  const dot = id.indexOf('.')
  return columnOf(tables.get(id.slice(0, dot)), id.slice(dot + 1))
}

function chartablesOf({ channels, tables }: Journey): Chartable[] {
  const known = Object.entries(CHANNELS).flatMap(([id, [, unit]]) => (channels[id as Channel] ? { id, unit } : []))
  const own = [...tables].flatMap(([table, { fields }]) =>
    fields.flatMap(({ name, type, unit = '' }) => (type === 'text' ? [] : { id: `${table}.${name}`, unit })),
  )
  return [...known, ...own]
}
