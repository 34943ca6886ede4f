import { InputError } from '@shared/errors'
import type { Coverage } from '@shared/plan/coverage'
import { zoneReachM } from '@shared/plan/flight/airspace'
import { assumedTrack } from '@shared/plan/ground/assumed-track'
import { layOut } from '@shared/plan/scene'
import type { Project } from '@shared/project/project'
import { noFlyHoles } from '@shared/project/zones'

/** The same site and vehicles, with only the gaps to survey. */
export function gapProject(project: Project, coverage: Coverage): Project {
  const { name, site, settings } = project
  const gaps = coverage.gaps(settings.survey.resumeOverlapM)
  if (gaps.length === 0) throw new InputError('The flight left no gaps.')
  // The fields go, so the track that kept the UGV out of their crops has to stay.
  const scene = site.roads.length === 0 ? layOut(project) : undefined
  return {
    name: `${name}, gaps`,
    settings,
    site: {
      ...site,
      fields: [],
      strips: gaps.map(({ cell: { a, b } }, index) => ({ name: `Gap ${index + 1}`, ends: [a, b] })),
      noFlyZones: [...site.noFlyZones, ...noFlyHoles(site)],
      roads: scene
        ? assumedTrack(scene, settings, zoneReachM(settings.limits.noFlyMarginM, true)).map((line) =>
            line.map(scene.frame.toLatLon),
          )
        : site.roads,
    },
  }
}
