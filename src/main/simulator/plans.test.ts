import { describe, expect, it } from 'vitest'
import { makePlan } from '@shared/plan/make-plan'
import { UAV_PRESETS } from '@shared/project/presets'
import { newProject } from '@shared/project/project'
import { withRange } from '@shared/project/vehicles'
import { driveSeconds, flySortie } from './testing/fly-plan'
import { ORIGIN, waypoint } from './testing/items'
import { SLOPE } from './testing/scene'

const CORNERS = [ORIGIN, waypoint(500, 30), waypoint(450, 400), waypoint(0, 350)]
const FIELD = { name: 'Field', outline: CORNERS.map(({ lat, lon }) => ({ lat, lon })), holes: [] }

describe.each(['ardupilot', 'px4'] as const)('a plan on a windy slope, flown by %s', (autopilot) => {
  it.each(['multirotor', 'vtol'] as const)('takes a %s about the planned time and energy', (kind) => {
    const project = newProject('Farm', [FIELD])
    const { settings } = project
    project.site.terrain = [SLOPE]
    settings.uav = { ...withRange(UAV_PRESETS[kind], kind === 'vtol' ? 2000 : 4000), autopilot }
    settings.ugv.autopilot = autopilot
    settings.wind = { speedMps: 4, fromDeg: 300 }
    const plan = makePlan(project, { iterations: 0 })

    const { seconds, wattHours, landedOnDeck, photosOffM } = flySortie(project, plan, 0)
    for (const { simulated, planned } of [seconds, wattHours]) expect(simulated / planned).toBeCloseTo(1, 0.7)
    expect(landedOnDeck).toBe(true)
    expect(photosOffM.length).toBeGreaterThan(20)
    expect(photosOffM.filter((metres) => metres < 3).length / photosOffM.length).toBeGreaterThan(0.9)

    const drive = driveSeconds(project, plan, 0)
    expect(Math.abs(drive.simulated - drive.planned)).toBeLessThan(10)
  })
})
