import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { markup, type Markup } from './markup'
import { describeRendezvous, rendezvousOf } from './rendezvous'
import { clockTime, driveAction, ugvName } from './schedule'

/** GPX 1.1 for a driver: a waypoint at each rendezvous, and a track for each drive, which a satnav leaves as it is. */
export function gpxText(project: Project, plan: Plan): string {
  const caution = plan.track === 'assumed' ? ' The tracks follow field edges, not known roads: check them.' : ''
  const waypoints = rendezvousOf(project, plan).map(
    (stop) =>
      markup`<wpt ${at(stop.place)}><name>${stop.label}</name><desc>${describeRendezvous(stop)}</desc><sym>Flag, Blue</sym></wpt>`,
  )
  const tracks = plan.drives.map((drive, index) => {
    const name = `${String(index + 1).padStart(2, '0')} ${ugvName(project.settings, drive.ugv)}, leave at ${clockTime(drive.startS)}`
    return markup`<trk><name>${name}</name><desc>${driveAction(drive, plan)}, by ${clockTime(drive.endS)}.</desc><trkseg>
${drive.path.map((place) => markup`<trkpt ${at(place)}/>`)}
</trkseg></trk>`
  })
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="Oxturn" xmlns="http://www.topografix.com/GPX/1/1">
<metadata><name>${project.name}</name><desc>Times count from the start of the plan.${caution}</desc></metadata>
${waypoints}
${tracks}
</gpx>
`.text
}

export function at({ lat, lon }: LatLon): Markup {
  return markup`lat="${lat.toFixed(7)}" lon="${wrapLongitude(lon).toFixed(7)}"`
}
