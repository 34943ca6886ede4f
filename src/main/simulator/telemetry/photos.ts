import { ardupilotmega, common } from 'node-mavlink'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import { bearingDeg, coordinatesE7, DEGREES, int32, uptimeMs, uptimeUs } from './units'

/** ArduPilot's report of a photo. */
export function cameraFeedback(autopilot: Autopilot): Message {
  const { body, home, camera, estimator } = autopilot
  const { lat, lon } = coordinatesE7(autopilot, estimator.position)
  return create(ardupilotmega.CameraFeedback, {
    timeUsec: uptimeUs(autopilot),
    imgIdx: camera.photosSinceBoot % 2 ** 16,
    lat,
    lng: lon,
    altMsl: body.altM,
    altRel: body.altM - home.place.altM,
    roll: body.roll * DEGREES,
    pitch: body.pitch * DEGREES,
    yaw: bearingDeg(autopilot, body.heading),
  })
}

/** PX4 sends this and the next for each photo, and counts from 0. */
export function cameraTrigger(autopilot: Autopilot): Message {
  return create(common.CameraTrigger, { timeUsec: uptimeUs(autopilot), seq: autopilot.camera.photosSinceBoot - 1 })
}

export function cameraImageCaptured(autopilot: Autopilot): Message {
  const { body, home, camera, estimator } = autopilot
  const halfYaw = bearingDeg(autopilot, body.heading) / DEGREES / 2
  return create(common.CameraImageCaptured, {
    timeBootMs: uptimeMs(autopilot),
    imageIndex: camera.photosSinceBoot - 1,
    ...coordinatesE7(autopilot, estimator.position),
    alt: int32(body.altM * 1000),
    relativeAlt: int32((body.altM - home.place.altM) * 1000),
    q: [Math.cos(halfYaw), 0, 0, Math.sin(halfYaw)],
    captureResult: 1,
  })
}
