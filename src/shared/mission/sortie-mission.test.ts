import { describe, expect, it } from 'vitest'
import { InfeasibleError } from '../errors'
import { multirotorSite, pass, transit, vtolSite, type SketchedSite } from '../plan/verify/testing/sites'
import { MAV_CMD, MAV_FRAME } from './mavlink'
import type { Mission } from './mission'
import { sortieMission } from './sortie-mission'

const missionOf = ({ sketch, flights }: SketchedSite, index = 0) =>
  sortieMission(sketch.project, sketch.plan(flights), index)

const WORDS: Record<number, (params: number[]) => string> = {
  [MAV_CMD.NAV_WAYPOINT]: () => 'go',
  [MAV_CMD.NAV_TAKEOFF]: () => 'takeoff',
  [MAV_CMD.NAV_VTOL_TAKEOFF]: () => 'vtol-takeoff',
  [MAV_CMD.NAV_LAND]: () => 'land',
  [MAV_CMD.NAV_VTOL_LAND]: () => 'vtol-land',
  [MAV_CMD.NAV_LOITER_TIME]: ([seconds]) => `hold:${seconds}`,
  [MAV_CMD.NAV_LOITER_TO_ALT]: () => 'arrive',
  [MAV_CMD.DO_LAND_START]: () => 'land-start',
  [MAV_CMD.CONDITION_DELAY]: () => 'delay',
  [MAV_CMD.CONDITION_GATE]: () => 'line',
  [MAV_CMD.DO_CHANGE_SPEED]: ([type, speed]) => `${['air', 'ground', 'up', 'down'][type]}:${speed}`,
  [MAV_CMD.DO_SET_CAM_TRIGG_DIST]: ([metres]) => `camera:${metres}`,
  [MAV_CMD.DO_VTOL_TRANSITION]: ([state]) => (state === 4 ? 'wing' : 'hover'),
}
const wordsOf = ({ items }: Mission) => items.map(({ command, params }) => WORDS[command](params)).join(' ')

describe('a multirotor sortie', () => {
  it('starts the camera on reaching each pass and stops it on leaving', () => {
    expect(wordsOf(missionOf(multirotorSite()))).toBe(
      'takeoff ground:10 go camera:20 go camera:0 go camera:20 go camera:0 go down:1.5 go delay down:0.5 land',
    )
  })

  it('lands at the rendezvous, which is also the rally point', () => {
    const site = multirotorSite()
    const { items, rally } = missionOf(site, 1)
    const rendezvous = site.sketch.place([0, 150])
    expect(items.at(-1)).toMatchObject({ ...rendezvous, altM: 0 })
    expect(rally).toMatchObject([{ command: MAV_CMD.NAV_RALLY_POINT, ...rendezvous, altM: 80 }])
  })

  it('gives heights above the take-off point of each sortie', () => {
    const site = multirotorSite()
    site.sketch.addTerrain(({ y }) => 500 + y / 10)
    const { home, items } = missionOf(site, 1)
    const placed = items.filter(({ frame }) => frame === MAV_FRAME.GLOBAL_RELATIVE_ALT)
    expect(home.altM).toBeCloseTo(508, 2)
    expect([placed[0].altM, placed[1].altM, placed.at(-1)?.altM]).toEqual([80, 82, 7])
  })

  it('commands the ground speed that makes the planned airspeed', () => {
    const site = multirotorSite()
    site.sketch.project.settings.wind = { speedMps: 6, fromDeg: 270 }
    expect(wordsOf(missionOf(site)).match(/ground:\S+/g)).toEqual([8, 16, 8, 4, 8].map((mps) => `ground:${mps}`))
  })

  it('gives no waypoint to a repeated point, even where a pass starts above the take-off', () => {
    const site = multirotorSite()
    site.flights = [{ from: [0, 20], steps: [transit([0, 20]), pass([400, 20], [400, 20]), transit([0, 0], [0, 0])] }]
    expect(wordsOf(missionOf(site))).toBe('takeoff camera:20 ground:10 go camera:0 go down:1.5 go delay down:0.5 land')
  })

  it('holds for a planned wait', () => {
    const site = multirotorSite()
    site.flights[0].waitS = 41.7
    expect(wordsOf(missionOf(site))).toMatch(/go hold:42 down:1.5 go /)
  })

  it('is refused when home and the items exceed the capacity', () => {
    const site = multirotorSite()
    const { uav } = site.sketch.project.settings
    uav.missionCapacity = missionOf(site).items.length + 1
    expect(() => missionOf(site)).not.toThrow()
    uav.missionCapacity--
    expect(() => missionOf(site)).toThrow(InfeasibleError)
  })
})

describe('a QuadPlane sortie', () => {
  it('brakes at the start of the last run, and has no plain waypoint just before its landing', () => {
    expect(wordsOf(missionOf(vtolSite()))).toMatch(
      /^vtol-takeoff air:18 go camera:20 go camera:0 (go )+camera:20 go camera:0 hover go hold:0 hold:47 vtol-land$/,
    )
  })

  it('stays a multirotor where the plan never takes to the wing', () => {
    const site = { ...vtolSite(), flights: multirotorSite().flights }
    expect(wordsOf(missionOf(site))).toBe(
      'vtol-takeoff hover go camera:20 go camera:0 go camera:20 go camera:0 go hold:0 hold:47 vtol-land',
    )
  })
})

describe('a PX4 sortie', () => {
  const px4 = (site: SketchedSite) => {
    site.sketch.project.settings.uav.autopilot = 'px4'
    return missionOf(site)
  }

  it('transitions only when told, and repeats the speed afterwards', () => {
    expect(wordsOf(px4(vtolSite()))).toMatch(
      /^takeoff wing air:18 go .* camera:0 go hover ground:8 go land-start arrive hold:0 go land$/,
    )
  })

  it('switches the camera at lines just inside each pass on the wing, where waypoints are accepted early', () => {
    const site = vtolSite()
    const mission = px4(site)
    expect(wordsOf(mission)).toMatch(/go line camera:20 line camera:0 go (go )+line camera:20 line camera:0 go hover/)
    const lines = mission.items.filter(({ command }) => command === MAV_CMD.CONDITION_GATE)
    expect(lines.map((line) => site.sketch.frame.toLocal(line).x.toFixed(1))).toEqual(['0.5', '399.5', '399.5', '0.5'])
  })

  it('is refused beyond what a PX4 board holds, whatever its profile says', () => {
    const site = multirotorSite()
    const zigzag = Array.from({ length: 500 }, (_, index) => [index, 20 + (index % 2)])
    site.flights = [{ from: [0, 0], steps: [transit(...zigzag)] }]
    expect(() => missionOf(site)).not.toThrow()
    expect(() => px4(site)).toThrow('holds 500')
  })

  it('leaves yaw free, keeps actions in the mission frame and does not wait for a beacon', () => {
    const { items, rally } = px4(multirotorSite())
    for (const { command, frame, params } of items) {
      if (command === MAV_CMD.NAV_LOITER_TO_ALT) continue
      if (command < 100) expect(params[3]).toBeNaN()
      else expect(frame).toBe(MAV_FRAME.MISSION)
    }
    expect(items.at(-1)?.params[1]).toBe(0)
    expect(rally[0].altM).toBe(0)
  })
})

it('gives ArduPilot no NaN, which it would reject', () => {
  const { items, fence, rally } = missionOf(vtolSite())
  expect([...items, ...fence, ...rally].flatMap(({ params }) => params)).not.toContain(NaN)
})
