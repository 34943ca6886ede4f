import { sumBy } from '@shared/collections'
import { formatLatLon } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { areaM2 } from '@shared/project/site'
import { surveyPattern } from '@shared/survey/camera'
import { briefingMap } from './briefing-map'
import { Markup, markup } from './markup'
import { rendezvousOf } from './rendezvous'
import { clockTime, scheduleOf } from './schedule'

const STYLE = new Markup(`
@page { margin: 14mm }
body { max-width: 190mm; margin: 0 auto; color: #14202b; font: 9.5pt/1.35 system-ui, sans-serif; overflow-wrap: anywhere }
@media screen { body { padding: 12mm } }
header { display: flex; gap: 8mm; align-items: baseline; justify-content: space-between }
header p { flex: none }
h1 { margin: 0; font-size: 19pt }
h2 { margin: 6mm 0 1.5mm; font-size: 12pt; break-after: avoid }
p, ul { margin: 1mm 0 }
dl { display: grid; grid-template-columns: repeat(4, 1fr); gap: 2mm 5mm; margin: 3mm 0 }
dt, th, small { color: #52606d; font-size: 8.5pt; font-weight: 500 }
dd { margin: 0; font-weight: 600 }
figure { margin: 0; break-inside: avoid }
figure > svg { display: block; border: 1px solid #8b96a1; font: 600 11px system-ui, sans-serif }
figure ul { display: flex; flex-wrap: wrap; gap: 1mm 4mm; padding: 0; font-size: 8.5pt }
figure li { display: flex; gap: 1.5mm; align-items: center }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
tr { break-inside: avoid }
th, td { padding: 0.9mm 3mm 0.9mm 0; border-bottom: 1px solid #c9d0d7; text-align: left; overflow-wrap: normal }
td:first-child { font-weight: 600 }
`)

/** One page of HTML to print, which needs no other file, no script and no network. */
export function briefingText(project: Project, plan: Plan): string {
  const stops = rendezvousOf(project, plan)
  const notices = plan.notices.map(
    ({ level, text }) => markup`<li>${level === 'warning' && markup`<strong>Warning:</strong> `}${text}</li>`,
  )
  const stopRows = stops.map(({ label, purpose, vehicle, place, arriveS, eventS }) => [
    label,
    purpose,
    formatLatLon(place),
    vehicle,
    clockTime(arriveS),
    eventS === undefined ? '' : clockTime(eventS),
  ])
  const scheduleRows = scheduleOf(project, plan).map(({ startS, endS, vehicle, action, mission = '' }) => [
    clockTime(startS),
    endS > startS ? clockTime(endS) : '',
    vehicle,
    action,
    mission,
  ])
  const sortieRows = plan.sorties.map((sortie, index) => {
    const [from, to] = [takeoffOf(sortie), touchdownOf(sortie)]
    const battery = [from, to].map(({ batteryWh }) => percent(batteryWh / project.settings.uav.batteryWh))
    const strips = sortie.legs.filter(({ kind }) => kind === 'pass').length
    return [index + 1, clockTime(from.timeS), clockTime(to.timeS - from.timeS), strips, ...battery]
  })
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${project.name}: briefing</title><style>${STYLE}</style></head><body>
<header><h1>${project.name}</h1><p>Date ____________ &nbsp; 0:00:00 is at ________</p></header>
<dl>${factsOf(project, plan).map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
${briefingMap(project.site, plan, stops)}
${notices.length > 0 && markup`<h2>Before you fly</h2><ul>${notices}</ul>`}
<h2>Rendezvous <small>on WGS 84; times count from the start</small></h2>
${table(['Point', 'For', 'Latitude, longitude', 'Vehicle', 'Parked from', 'Due at'], stopRows)}
<h2>Timetable</h2>
${table(['From', 'To', 'Vehicle', 'Action', 'Mission'], scheduleRows)}
<h2>Sorties</h2>
${table(['Sortie', 'Take-off', 'In the air', 'Strips', 'Battery at take-off', 'Battery at landing'], sortieRows)}
</body></html>
`.text
}

function factsOf({ site, settings }: Project, plan: Plan): [string, string][] {
  const { uav, ugv, wind } = settings
  const { altitudeM, spacingM } = surveyPattern(settings)
  const area = site.fields.length > 0 ? `${(sumBy(site.fields, areaM2) / 10_000).toFixed(1)} ha, ` : ''
  return [
    ['Time', clockTime(plan.durationS)],
    ['Survey', `${area}${plan.cells.length} strips`],
    ['Height and spacing', `${Math.round(altitudeM)} m, ${spacingM.toFixed(1)} m`],
    ['Wind planned for', wind.speedMps > 0 ? `${wind.speedMps} m/s from ${wind.fromDeg}°` : 'None'],
    ['Aircraft', uav.name],
    ['Battery', `${Math.round(uav.batteryWh)} Wh, ${percent(uav.reserve)} reserve`],
    ['Ground vehicle', plan.ugvStarts.length > 1 ? `${plan.ugvStarts.length} × ${ugv.name}` : ugv.name],
    ['Driving', `${(sumBy(plan.drives, ({ lengthM }) => lengthM) / 1000).toFixed(1)} km`],
  ]
}

function table(headings: string[], rows: (string | number)[][]): Markup {
  return markup`<table><thead><tr>${headings.map((heading) => markup`<th>${heading}</th>`)}</tr></thead><tbody>
${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}
</tbody></table>`
}

function percent(fraction: number): string {
  return `${Math.round(100 * fraction)}%`
}
