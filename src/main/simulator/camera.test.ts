import { ardupilotmega, common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { COPTER, outbound, PX4_MULTIROTOR } from './testing/flights'
import { action, takeoff, waypoint } from './testing/items'

const items = [takeoff(30), action(common.MavCmd.DO_SET_CAM_TRIGG_DIST, 45, 0, 1), waypoint(0, 900, 30)]

describe.each([
  [COPTER, 'CAM1_TYPE', ardupilotmega.CameraFeedback],
  [PX4_MULTIROTOR, 'TRIG_MODE', common.CameraImageCaptured],
])('the camera that $1 names', (uav, parameter, report) => {
  it.each([
    ['reports each photo', {}, 5, 5],
    ['takes none at 0', { noCamera: true }, 0, 0],
    ['takes none if it was named after the boot', { noCamera: true, parameters: { [parameter]: 1 } }, 0, 0],
    ['may give no feedback', { faults: [{ cameraSilent: true }] }, 5, 0],
    ['may fail', { faults: [{ cameraFailed: true }] }, 0, 0],
  ])('%s', (_, options, taken, reported) => {
    const station = outbound({ uav, items, ...options }).uav
    expect([station.vehicle.autopilot.camera.photos, station.all(report).length]).toEqual([taken, reported])
  })
})

it('numbers its reports afresh after a reboot, and keeps its photos', () => {
  const scene = outbound({ items })
  const { uav } = scene
  uav.vehicle.reboot()
  scene.run(5)
  uav.command(common.MavCmd.IMAGE_START_CAPTURE)
  expect([uav.last(ardupilotmega.CameraFeedback).imgIdx, uav.vehicle.autopilot.camera.photos]).toEqual([1, 6])
})
