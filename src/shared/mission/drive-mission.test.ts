import { expect, it } from 'vitest'
import { multirotorSite } from '../plan/verify/testing/sites'
import { driveMission, pathMission } from './drive-mission'
import { MAV_CMD } from './mavlink'

it('drives from where it stands through each distinct point', () => {
  const { sketch, flights } = multirotorSite()
  flights[0].via = [
    [-20, 30],
    [-20, 30],
  ]
  const { home, items } = driveMission(sketch.project, sketch.plan(flights), 0)
  expect(home).toMatchObject(sketch.place([0, 0]))
  expect(items).toMatchObject([
    { command: MAV_CMD.DO_CHANGE_SPEED, params: [1, 2, -1, 0] },
    { command: MAV_CMD.NAV_WAYPOINT, ...sketch.place([-20, 30]) },
    { command: MAV_CMD.NAV_WAYPOINT, ...sketch.place([0, 70]) },
  ])
})

it('refuses a drive that the rover cannot hold', () => {
  const { sketch, flights } = multirotorSite()
  flights[0].via = Array.from({ length: 40 }, (_, index) => [-5 * (index % 2), index + 1])
  sketch.project.settings.ugv.missionCapacity = 30
  expect(() => driveMission(sketch.project, sketch.plan(flights), 0)).toThrow('Drive 1 needs 43 mission items')
})

it('begins a PX4 drive where the rover stands, if its first bend is too far for MIS_DIST_1WP', () => {
  const { sketch } = multirotorSite()
  const path = [0, 1000].map((y) => ({ ...sketch.place([0, y]), altM: 0 }))
  const placesFor = (autopilot) =>
    pathMission('Drive', path, { ...sketch.project.settings.ugv, autopilot }).items.slice(1)
  expect(placesFor('px4')).toMatchObject(path)
  expect(placesFor('ardupilot')).toMatchObject([path[1]])
})
