import { expect, it } from 'vitest'
import { multirotorSite } from '../plan/verify/testing/sites'
import { driveMission } from './drive-mission'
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
