import { WGS84, type Coordinates } from '../crs/crs'
import type { QgcPlan } from '../missions/qgc-plan-schema'
import { counted, type Warn } from '../read-options'
import type { Layer, Shape } from './shape'

/** The survey areas of a QGroundControl plan. */
export function surveyLayer({ mission, geoFence }: QgcPlan, warn: Warn): Layer {
  const shapes = mission.items.flatMap((item): Shape<Coordinates>[] => {
    if (item.type === 'SimpleItem') return []
    if (item.complexItemType === 'survey' && item.polygon) {
      return [{ kind: 'polygon', paths: [item.polygon.map(({ lat, lon }) => [lon, lat])] }]
    }
    warn(`Left out its ${item.complexItemType} pattern, which is not an area survey.`)
    return []
  })
  const fences = geoFence.polygons.length + geoFence.circles.length
  if (fences > 0) warn(`Only surveys are read as areas: left out ${counted(fences, 'fence shape')}.`)
  return { shapes, crs: WGS84 }
}
