import { at, farm, rectangle } from '@shared/plan/testing/farm'
import { UAV_PRESETS } from '@shared/project/presets'
import type { Project } from '@shared/project/project'

/** Two short sorties along a road, so that a test takes a second or two. */
export function smallProject(): Project {
  return farm([rectangle(0, 0, 420, 150)], ({ site, settings }) => {
    settings.uav = {
      ...UAV_PRESETS.multirotor,
      batteryWh: 55,
      reserve: 0.3,
      recharge: { kind: 'charge', powerW: 5000 },
    }
    settings.survey = { ...settings.survey, height: { by: 'altitude', metres: 30 }, spacingM: 25 }
    site.roads = [[at(-10, 150), at(-10, -10), at(430, -10)]]
    site.start = at(200, -10)
  })
}
