import { sumBy } from '@shared/collections'
import { keyPlaces } from '@shared/project/site'
import { figuresOf, FITTED, type Figure, type FlownSortie, type ReviewedLog } from '@shared/review'
import { siteLayers } from '../../formats/export/briefing-map'
import { markup, type Markup } from '../../formats/export/markup'
import { printedMap, type Layer } from '../../formats/export/printed-map'
import { factList, percent, printedPage, table } from '../../formats/export/printed-page'
import { clockTime } from '../../formats/export/schedule'
import { latestOf } from '../journey/series'

const MOST_EVENTS = 200

export function reportText(log: ReviewedLog): string {
  const { name, unixMs, sorties, damage } = log
  const date = unixMs === null ? 'Date unknown' : `${new Date(unixMs).toISOString().slice(0, 16).replace('T', ' ')} UTC`
  const notes = [...(log.isSpedUp ? ['A simulator, faster than real time. Times are its own.'] : []), ...damage]
  const sortieHeadings = [
    'Flight',
    'Take-off',
    'In the air',
    'Energy, Wh',
    'Wait, s',
    'Stop',
    'Cross-track, m',
    'Off the UGV, m',
  ]
  const body = markup`<header><h1>${name}</h1><p>${date}</p></header>
${factList(factsOf(log))}
${mapOf(log)}
${notes.length > 0 && markup`<h2>About this log</h2><ul>${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
${sorties.length > 0 && markup`<h2>Sorties <small>with what was planned in brackets</small></h2>${table(sortieHeadings, sorties.map(sortieRow))}`}
${profileOf(log)}
${eventsOf(log)}`
  return printedPage(`${name}: flight report`, body)
}

function factsOf({ durationS, sorties, vehicles, coverage, against }: ReviewedLog): [string, string][] {
  const isMetered = sorties.length > 0 && sorties.every(({ energyWh }) => energyWh !== null)
  const flownOver = coverage?.by === 'track' ? ', by the track alone' : ''
  return [
    ['Log', clockTime(durationS)],
    [
      'In the air',
      `${clockTime(sumBy(sorties, (sortie) => sortie.durationS))}, ${(sumBy(sorties, ({ distanceM }) => distanceM) / 1000).toFixed(1)} km`,
    ],
    ['Energy', isMetered ? `${sumBy(sorties, ({ energyWh }) => energyWh ?? 0).toFixed(1)} Wh` : 'Not known'],
    ['Vehicles', [...new Set(vehicles.map(({ name }) => name))].join(', ') || 'None'],
    ['Plan', against ? `${against.project.name}, ${clockTime(against.plan.durationS)}` : 'None'],
    ['Strips covered', coverage ? `${Math.floor(1000 * coverage.fraction + 1e-6) / 10}%${flownOver}` : 'Not known'],
    ['Gaps', coverage ? String(coverage.gaps.length) : 'Not known'],
    ['Photos reported', String(sumBy(vehicles, ({ photos }) => photos))],
  ]
}

function mapOf({ vehicles, against, coverage, sorties }: ReviewedLog): Markup | false {
  const tracks = (isRover: boolean): Layer['paths'] =>
    vehicles.filter(({ kind, track }) => (kind === 'rover') === isRover && track.length > 0).map(({ track }) => track)
  const layers: Layer[] = [
    ...(against ? siteLayers(against.project) : []),
    { name: 'Gap', paint: 'no-fly', width: 4, dashes: '2 2', paths: coverage?.gaps ?? [] },
    { name: 'Driven', paint: 'drive', width: 2.5, paths: tracks(true) },
    { name: 'Flown', paint: 'multirotor', width: 1, paths: tracks(false) },
  ]
  const landings = sorties.flatMap(({ startS, durationS }, index) => {
    const place = latestOf(vehicles[0].track, startS + durationS)
    return place ? { place, label: String(index + 1) } : []
  })
  const places = [...vehicles.flatMap(({ track }) => track), ...(against ? keyPlaces(against.project.site) : [])]
  return places.length > 0 && printedMap(layers, places, landings)
}

function sortieRow(sortie: FlownSortie, index: number): string[] {
  const { planned, offUgvM } = sortie
  const both = (key: 'durationS' | 'energyWh' | 'waitS' | 'stopS', format: (value: number) => string): string => {
    const [flown, meant] = [sortie[key], planned?.[key] ?? null]
    return `${flown === null ? '–' : format(flown)}${meant === null ? '' : ` (${format(meant)})`}`
  }
  return [
    `${index + 1}${planned ? `: ${planned.name.toLowerCase()}` : ''}${sortie.hasGap ? ', with a gap in the log' : ''}`,
    clockTime(sortie.startS),
    both('durationS', clockTime),
    both('energyWh', (wh) => wh.toFixed(1)),
    both('waitS', (seconds) => seconds.toFixed(0)),
    both('stopS', clockTime),
    planned?.crossTrack ? `${planned.crossTrack.rmsM.toFixed(1)}, at most ${planned.crossTrack.mostM.toFixed(1)}` : '–',
    offUgvM === null ? '–' : offUgvM.toFixed(1),
  ]
}

function profileOf({ calibration, against }: ReviewedLog): Markup | false {
  const planned = against && figuresOf(against.project.settings.uav)
  const rows = (Object.keys(FITTED) as Figure[]).flatMap((figure) => {
    const [fit, [label, unit]] = [calibration?.fits[figure], FITTED[figure]]
    const figures = fit && [fit.value, fit.error, planned?.[figure]].map((value) => value?.toFixed(1) ?? '–')
    return figures ? [[`${label}, ${unit.replace('vertical ', '')}`, ...figures]] : []
  })
  const error = calibration?.energyError ?? null
  const note = error === null ? '' : `these figures price each sortie within ${percent(Math.ceil(100 * error) / 100)}`
  return (
    rows.length > 0 &&
    markup`<h2>The aircraft as measured <small>${note}</small></h2>${table(['Figure', 'Measured', '±', 'Profile'], rows)}`
  )
}

function eventsOf({ vehicles }: ReviewedLog): Markup | false {
  const events = vehicles
    .flatMap(({ name, events }) =>
      events.filter(({ severity }) => severity !== 'info').map((event) => ({ ...event, name })),
    )
    .sort((a, b) => a.timeS - b.timeS)
  const rows = events
    .slice(0, MOST_EVENTS)
    .map(({ timeS, name, severity, text }) => [clockTime(timeS), name, severity, text])
  const note = events.length > rows.length && `the first ${rows.length} of ${events.length}`
  return (
    rows.length > 0 &&
    markup`<h2>Warnings and errors <small>${note}</small></h2>${table(['Time', 'Vehicle', 'Level', 'Text'], rows)}`
  )
}
