import { ardupilotmega, common } from 'node-mavlink'
import { expect, it } from 'vitest'
import { create } from '../../link/messages'
import { PhotoCount } from './photo-count'

const [AUTOPILOT, CAMERA] = [1, 100]
const feedback = (imgIdx, atS = imgIdx, completedCaptures = 0) =>
  create(ardupilotmega.CameraFeedback, { imgIdx, completedCaptures, timeUsec: BigInt(atS * 1e6) })
const trigger = (seq) => create(common.CameraTrigger, { seq, timeUsec: BigInt(seq * 1e6) })
const capture = (imageIndex, captureResult = 1) =>
  create(common.CameraImageCaptured, { imageIndex, captureResult, timeBootMs: imageIndex * 1000 })

function totalOf(messages, count = new PhotoCount(), componentId = AUTOPILOT) {
  for (const message of messages) count.read(message, componentId)
  return count.total
}

it.each([
  ['counts from the first that it hears', [feedback(500), feedback(501)], 2],
  ['recovers lost messages from the index', [feedback(1), feedback(5)], 5],
  ['ignores repeats and late copies', [feedback(1), feedback(2), feedback(2), feedback(1), feedback(3)], 3],
  ['goes on when the index wraps', [feedback(65_535, 1), feedback(0, 2), feedback(1, 3)], 3],
  ['counts exposures, not triggers, with a feedback pin', [feedback(1, 1, 1), feedback(4, 4, 2)], 2],
  ['counts a photo once however many messages tell of it', [trigger(0), capture(0), capture(1), trigger(2)], 3],
  ['leaves out failed captures', [capture(0), capture(1, 0), capture(2, 0), capture(3)], 2],
])('%s', (_, messages, total) => {
  expect(totalOf(messages)).toBe(total)
})

it('goes on across a reboot, even if the first messages after it are lost', () => {
  const count = new PhotoCount()
  totalOf([feedback(1), feedback(2)], count)
  count.restarted(AUTOPILOT)
  expect(totalOf([feedback(3)], count)).toBe(5)
})

it("does not restart a camera's own numbers with the autopilot", () => {
  const count = new PhotoCount()
  totalOf([capture(0), capture(1)], count, CAMERA)
  count.restarted(AUTOPILOT)
  expect(totalOf([capture(2)], count, CAMERA)).toBe(3)
})
