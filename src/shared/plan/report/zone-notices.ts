import { edgesOf, encloses, signedArea, type Ring } from '../../geo/polygon'
import { namesOf } from '../../project/names'
import { TERRAIN_MARGIN_M } from '../../project/site'
import { ASSUMED_GROUND_M, type Standing } from '../../project/zones'
import type { Job } from '../job'
import type { Notice } from '../plan'
import type { SceneZone } from '../zones/lay-out-zones'
import { describeZones } from '../zones/zone-finder'

export function zoneNotices(job: Job): Notice[] {
  // What is left of a survey has been kept out of the zones already.
  return [...(job.scene.ugvs ? [] : [...cutStrips(job), ...cutFields(job)]), ...doubts(job)]
}

function noticeOf<T>(level: Notice['level'], code: string, items: T[], textOf: (items: T[]) => string): Notice[] {
  return items.length > 0 ? [{ level, code, text: textOf(items) }] : []
}

function cutStrips({ scene, site, airspace }: Job): Notice[] {
  const cut = scene.strips.flatMap((ends, index) =>
    airspace.shunned.clears(ends) ? [] : { ...site.strips[index], ends },
  )
  return noticeOf('warning', 'strip-cut', cut, () => {
    const zones = describeZones('no-fly', airspace.zones.along(...cut.map(({ ends }) => ends)))
    return `All or part of ${cut.length} of the single strips is left out for ${zones}: ${namesOf(cut)}.`
  })
}

function cutFields({ scene, airspace: { shunned, zones } }: Job): Notice[] {
  const gaps = shunned.rings.filter((ring) => signedArea(ring) < 0)
  const isSwallowed = (outline: Ring): boolean =>
    edgesOf(outline).every((edge) => shunned.partsOutside(edge).length === 0) &&
    !gaps.some(([vertex]) => encloses(outline, vertex))
  const touched = scene.fields.filter(({ rings }) => shunned.overlaps(rings[0]))
  const skipped = touched.filter(({ rings }) => isSwallowed(rings[0]))
  const cut = touched.filter((field) => !skipped.includes(field))
  const blamed = (fields: typeof touched): string =>
    describeZones(
      'no-fly',
      fields.flatMap(({ rings }) => zones.over(rings[0])),
    )
  return [
    ...noticeOf(
      'warning',
      'field-skipped',
      skipped,
      () => `Nothing of ${namesOf(skipped)} is surveyed, because of ${blamed(skipped)}.`,
    ),
    ...noticeOf(
      'note',
      'zone-in-field',
      cut,
      () => `The aircraft keeps out of part of ${namesOf(cut)}, because of ${blamed(cut)} and the margin.`,
    ),
  ]
}

/** How the zones near the site were judged, where the map does not show it. */
function doubts({ scene, settings }: Job): Notice[] {
  const near = [...scene.noFly, ...scene.noLanding]
    .filter(({ awayM }) => awayM <= TERRAIN_MARGIN_M)
    .sort((a, b) => a.awayM - b.awayM)
  const standing = (kind: Standing['kind']): SceneZone[] => near.filter((zone) => zone.standing.kind === kind)
  const ceiling = `the ceiling of ${settings.limits.ceilingM} m`
  return [
    ...noticeOf(
      'note',
      'zone-above-ceiling',
      standing('above'),
      (zones) => `Not avoided, as wholly above ${ceiling}: ${namesOf(zones)}.`,
    ),
    ...noticeOf(
      'warning',
      'zone-assumed-above',
      standing('assumed-above'),
      (zones) =>
        `Not avoided, as wholly above ${ceiling} if the ground is at most ${ASSUMED_GROUND_M} m above sea level: ${namesOf(zones)}. ` +
        'The height of that ground is not known. Check it, or add terrain.',
    ),
    ...noticeOf(
      'note',
      'zone-needs-terrain',
      standing('needs-terrain'),
      (zones) =>
        `Avoided, though perhaps wholly above ${ceiling}: ${namesOf(zones)}. Terrain for the ground below would settle it.`,
    ),
    ...noticeOf(
      'warning',
      'zone-crosses-itself',
      near.filter(({ crossesItself }) => crossesItself),
      (zones) =>
        `The outline of ${namesOf(zones)} crosses itself away from the site. All that it winds round is avoided. Check that no more was meant.`,
    ),
  ]
}
