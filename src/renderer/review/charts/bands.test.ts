import { expect, it } from 'vitest'
import { armedModes, bandsOf } from './bands'

const changes = (...pairs) => pairs.map(([timeS, value]) => ({ timeS, value }))

it('shows a mode only while the vehicle is armed, cut to the range in view', () => {
  const modes = armedModes(changes([0, 'LOITER'], [30, 'AUTO']), changes([0, false], [20, true], [80, false]))
  expect(bandsOf(modes, [10, 50])).toEqual([
    { value: null, left: 0, width: 0.25 },
    { value: 'LOITER', left: 0.25, width: 0.25 },
    { value: 'AUTO', left: 0.5, width: 0.5 },
  ])
})
