import { sumBy } from '@shared/collections'
import { formatLatLon } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { TERRAIN_MARGIN_M } from '@shared/project/site'
import { surveyedAreaM2 } from '@shared/project/surveyed-area'
import { surveyPattern } from '@shared/survey/camera'
import { implausibleNotices } from '@shared/survey/implausible'
import { failsafeSection } from './briefing-failsafes'
import { briefingMap } from './briefing-map'
import { markup } from './markup'
import { factList, percent, printedPage, table } from './printed-page'
import { rendezvousOf } from './rendezvous'
import { clockTime, scheduleOf } from './schedule'
import { shownZones } from './shown-zones'

const DATUMS = { ground: 'above the ground', sea: 'above sea level', pressure: 'by pressure' }

export function briefingText(project: Project, plan: Plan): string {
  const stops = rendezvousOf(project, plan)
  const notices = [...implausibleNotices(project.settings), ...plan.notices].map(
    ({ level, text }) => markup`<li>${level === 'warning' && markup`<strong>Warning:</strong> `}${text}</li>`,
  )
  const aboveRows = shownZones(project, TERRAIN_MARGIN_M).flatMap(({ name, lower, aboveCeiling }) =>
    aboveCeiling && lower ? [[name, `${Math.round(lower.metres)} m ${DATUMS[lower.above]}`]] : [],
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
  const body = markup`<header><h1>${project.name}</h1><p>Date ____________ &nbsp; 0:00:00 is at ________</p></header>
${factList(factsOf(project, plan))}
${briefingMap(project, plan, stops)}
${notices.length > 0 && markup`<h2>Before you fly</h2><ul>${notices}</ul>`}
${aboveRows.length > 0 && markup`<h2>Zones above the ceiling <small>not avoided</small></h2>${table(['Zone', 'Begins at'], aboveRows)}`}
<h2>Rendezvous <small>on WGS 84; times count from the start</small></h2>
${table(['Point', 'For', 'Latitude, longitude', 'Vehicle', 'Parked from', 'Due at'], stopRows)}
${failsafeSection(project.settings, plan)}
<h2>Timetable</h2>
${table(['From', 'To', 'Vehicle', 'Action', 'Mission'], scheduleRows)}
<h2>Sorties</h2>
${table(['Sortie', 'Take-off', 'In the air', 'Strips', 'Battery at take-off', 'Battery at landing'], sortieRows)}`
  return printedPage(`${project.name}: briefing`, body)
}

function factsOf({ site, settings }: Project, plan: Plan): [string, string][] {
  const { uav, ugv, wind } = settings
  const { altitudeM, spacingM } = surveyPattern(settings)
  const area = site.fields.length > 0 ? `${(surveyedAreaM2(site.fields) / 10_000).toFixed(1)} ha, ` : ''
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
