import { WGS84, type Coordinates } from '../crs/crs'
import type { QgcPlan } from '../missions/qgc-plan-schema'
import type { FileOptions } from '../read-options'
import type { Layer, Shape } from './shape'

/** The survey areas of a QGroundControl plan. */
export function surveyLayer({ mission }: QgcPlan, { leaveOut }: FileOptions): Layer {
  const shapes = mission.items.flatMap((item): Shape<Coordinates>[] => {
    if (item.type === 'SimpleItem') return []
    if (item.complexItemType === 'survey' && item.polygon) {
      return [{ kind: 'polygon', paths: [item.polygon.map(({ lat, lon }) => [lon, lat])] }]
    }
    leaveOut(`its ${item.complexItemType} pattern, which is not an area survey`)
    return []
  })
  return { shapes, crs: WGS84 }
}
