import { expect, it } from 'vitest'
import { project } from './projection'

const LEVEL = { rollDeg: 0, pitchDeg: 0, headingDeg: 0 }
const [NOSE, RIGHT_WING, FIN] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]
const [ABOVE, BEHIND] = [0, 90].map((tiltDeg) => ({ headingDeg: 0, tiltDeg }))

it.each([
  ['north is up', NOSE, {}, ABOVE, [0, -1]],
  ['east is right', NOSE, { headingDeg: 90 }, ABOVE, [1, 0]],
  ['north is left of a camera that faces east', NOSE, {}, { ...ABOVE, headingDeg: 90 }, [-1, 0]],
  ['the fin stands up', FIN, {}, BEHIND, [0, -1]],
  ['a right roll lowers the right wing', RIGHT_WING, { rollDeg: 90 }, BEHIND, [0, 1]],
  ['a positive pitch raises the nose', NOSE, { pitchDeg: 90 }, BEHIND, [0, -1]],
])('%s', (_, vertex, pose, camera, [x, y]) => {
  expect(project(vertex, { ...LEVEL, ...pose }, camera)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) })
})
