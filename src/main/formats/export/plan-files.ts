import { driveMission } from '@shared/mission/drive-mission'
import type { Mission } from '@shared/mission/mission'
import { sortieMission } from '@shared/mission/sortie-mission'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { qgcPlanText } from '../missions/qgc-plan-writer'
import { wplText } from '../missions/wpl'
import { projectFileText } from '../project-file'
import { briefingText } from './briefing'
import { gpxText } from './gpx'
import { kmlText } from './kml'
import { missionName } from './mission-names'
import type { OutputFile } from './plan-folder'
import { planGeoJsonText } from './plan-geojson'
import { scheduleText } from './schedule'

/** The files that show a whole plan, each of which can also be exported by itself. */
export const DOCUMENTS = {
  geojson: { name: 'plan.geojson', write: planGeoJsonText },
  kml: { name: 'plan.kml', write: kmlText },
  gpx: { name: 'drives.gpx', write: gpxText },
  briefing: { name: 'briefing.html', write: briefingText },
}

/** Everything that a plan is handed over in. A truck's driver follows the schedule, so only a rover gets missions. */
export function planFiles(project: Project, plan: Plan, sorties = sortieMissions(project, plan)): OutputFile[] {
  const roverDrives = project.settings.ugv.kind === 'rover' ? plan.drives : []
  return [
    { name: 'project.oxturn', text: projectFileText(project, plan) },
    ...Object.values(DOCUMENTS).map(({ name, write }) => ({ name, text: write(project, plan) })),
    { name: 'schedule.csv', text: scheduleText(project, plan) },
    ...sorties.flatMap((mission, index) => missionFiles(missionName('uav', index), mission)),
    ...roverDrives.flatMap((_, index) => missionFiles(missionName('ugv', index), driveMission(project, plan, index))),
  ]
}

export function sortieMissions(project: Project, plan: Plan): Mission[] {
  return plan.sorties.map((_, index) => sortieMission(project, plan, index))
}

function missionFiles(name: string, mission: Mission): OutputFile[] {
  return [
    { name: `${name}.waypoints`, text: wplText(mission) },
    { name: `${name}.plan`, text: qgcPlanText(mission) },
  ]
}
