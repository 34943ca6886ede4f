import Papa from 'papaparse'
import type { LatLon } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Drive, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import { missionName } from './mission-names'

const HEADINGS = [
  'start',
  'end',
  'vehicle',
  'action',
  'from_lat',
  'from_lon',
  'to_lat',
  'to_lon',
  'mission',
  'start_s',
  'end_s',
]
const UGV_NOUNS = { rover: 'UGV', truck: 'Truck', base: 'Base' }

interface Entry {
  startS: number
  endS: number
  vehicle: string
  action: string
  from: LatLon
  to: LatLon
  mission?: string
}

/** Who does what, when and where. It holds no text of the user's, so nothing in it can be taken for a formula. */
export function scheduleText(project: Project, plan: Plan): string {
  const data = scheduleOf(project, plan).map(({ startS, endS, vehicle, action, from, to, mission }) => [
    clockTime(startS),
    clockTime(endS),
    vehicle,
    action,
    ...[from.lat, from.lon, to.lat, to.lon].map((degrees) => degrees.toFixed(7)),
    mission ? `${mission}.waypoints` : '',
    Math.round(startS),
    Math.round(endS),
  ])
  return `${Papa.unparse({ fields: HEADINGS, data })}\r\n`
}

export function scheduleOf({ settings }: Project, plan: Plan): Entry[] {
  const entries = [...startEntries(settings, plan), ...uavEntries(settings, plan), ...driveEntries(settings, plan)]
  return entries.sort((a, b) => a.startS - b.startS)
}

function startEntries(settings: Settings, { ugvStarts, sorties }: Plan): Entry[] {
  return ugvStarts.map((place, ugv) => {
    const action = ugv === sorties[0].takeoffUgv ? 'Start here with the UAV on board' : 'Start here'
    return { startS: 0, endS: 0, vehicle: ugvName(settings, ugv), action, from: place, to: place }
  })
}

function uavEntries(settings: Settings, { sorties, stops }: Plan): Entry[] {
  return sorties.flatMap((sortie, index) => {
    const [from, to] = [takeoffOf(sortie), touchdownOf(sortie)]
    const action = `Fly sortie ${index + 1} and land on ${ugvName(settings, sortie.landingUgv)}`
    const flight = {
      startS: from.timeS,
      endS: to.timeS,
      vehicle: 'UAV',
      action,
      from,
      to,
      mission: missionName('uav', index),
    }
    const stop = stops.at(index)
    if (!stop) return [flight]
    const { startS, endS, chargeS, chargedWh } = stop
    const recharge =
      settings.uav.recharge.kind === 'swap'
        ? 'Swap the battery'
        : `Charge ${chargedWh.toFixed(1)} Wh in ${clockTime(chargeS)}`
    const rest = { startS, endS, vehicle: 'UAV', from: to, to: takeoffOf(sorties[index + 1]) }
    return [flight, { ...rest, action: chargedWh > 0 ? recharge : 'Stay on board' }]
  })
}

function driveEntries(settings: Settings, plan: Plan): Entry[] {
  return plan.drives.map((drive, index) => ({
    startS: drive.startS,
    endS: drive.endS,
    vehicle: ugvName(settings, drive.ugv),
    action: driveAction(drive, plan),
    from: drive.path[0],
    to: drive.path[drive.path.length - 1],
    mission: settings.ugv.kind === 'rover' ? missionName('ugv', index) : undefined,
  }))
}

export function driveAction({ kind, sortie, lengthM }: Drive, { sorties }: Plan): string {
  const distance = `${Math.round(lengthM)} m`
  if (kind === 'drive') return `Drive ${distance} and park for the landing of sortie ${sortie + 1}`
  return `Carry the UAV ${distance} to ${sortie < sorties.length ? `the take-off of sortie ${sortie + 1}` : 'the end'}`
}

export function ugvName({ ugv }: Settings, index: number): string {
  return `${UGV_NOUNS[ugv.kind]} ${index + 1}`
}

/** Hours, minutes and seconds from the start of the plan, as spreadsheets read a duration. */
export function clockTime(timeS: number): string {
  const seconds = Math.round(timeS)
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0')
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`
}
