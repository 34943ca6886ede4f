import { isDeepStrictEqual } from 'node:util'
import { InputError } from '@shared/errors'
import type { MissionItem } from '@shared/mission/mission'
import type { Site } from '@shared/project/site'
import { COMMAND, fileFrame, FRAME } from '../missions/commands'
import { fenceShapesOf, ringOf } from '@shared/mission/fence-shapes'
import type { MissionFile } from '../missions/stored-mission'
import type { Warn } from '../read-options'

/** Exclusions are added to the no-fly zones. The keep-in fence and the rally points take the place of the site's. */
export function withFence(site: Site, { fence, rally, home }: MissionFile, warn: Warn): Site {
  const shapes = fenceShapesOf(fence)
  if (fence.some(({ command }) => command === COMMAND.NAV_FENCE_RETURN_POINT)) {
    warn('Left out the return point of its fence. After a breach, the aircraft goes to a rally point or home.')
  }
  const keepIn = shapes.filter(({ inclusion }) => inclusion).map(ringOf)
  const zones = shapes
    .filter(({ inclusion }) => !inclusion)
    .map((shape, index) => ({ name: `Fence exclusion ${index + 1}`, outline: ringOf(shape), holes: [] }))
    .filter(({ outline }) => !site.noFlyZones.some((zone) => isDeepStrictEqual(zone.outline, outline)))
  return {
    ...site,
    noFlyZones: [...site.noFlyZones, ...zones],
    fence: keepIn.length > 0 ? keepIn : site.fence,
    rally: rally.length > 0 ? rally.map((point) => rallyPoint(point, home?.altM)) : site.rally,
  }
}

function rallyPoint({ frame, lat, lon, altM }: MissionItem, homeAltM?: number): Site['rally'][number] {
  if (fileFrame(frame) !== FRAME.GLOBAL) return { lat, lon, heightM: altM || 0 }
  if (homeAltM === undefined) {
    throw new InputError('Its rally points are above sea level, and it has no home to measure them from.')
  }
  return { lat, lon, heightM: altM - homeAltM }
}
