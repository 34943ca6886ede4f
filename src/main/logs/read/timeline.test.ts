import { expect, it } from 'vitest'
import { Timeline } from './timeline'

const from = (startS, count = 6) => Array.from({ length: count }, (_, index) => startS + index)

it.each([
  ['a stray in the middle', [...from(100, 3), 9e9, ...from(104, 3)], from(0, 7)],
  ['a stray at each end', [0, ...from(1000), 5e5], [0, ...from(0), 5]],
  ['records with no time', [NaN, 10, NaN, NaN, 13, NaN], [0, 0, 1, 2, 3, 3]],
  ['a real pause', [...from(0), ...from(900)], [...from(0), ...from(900)]],
  ['sparse records', [0, 30, 60, 90, 120], [0, 30, 60, 90, 120]],
  ['a reboot', [...from(500), ...from(2)], [...from(0), ...from(5)]],
  ['a clock that is set by the network', [...from(20), ...from(1.7e9)], [...from(0), ...from(5)]],
])('settles %s', (_, written, settled) => {
  const timeline = new Timeline()
  for (const timeS of written) timeline.add(timeS)
  timeline.settle()
  expect([...timeline.timesS]).toEqual(settled)
})
