import { describe, expect, it } from 'vitest'
import { itemAt } from '../testing/missions'
import { findDifference } from './compare'
import { fromWire, toWire } from './wire'

const action = (command, params, fields) => itemAt(0, { command, params, frame: 2, lat: 0, lon: 0, altM: 0, ...fields })

function differenceOf(item, stored, firmware = 'copter') {
  const sent = toWire(item, 'ardupilot')
  return findDifference([sent], [{ ...sent, ...stored }], firmware)
}

describe('reading back', () => {
  it.each([
    [itemAt(0, { frame: 6, altM: 30.129 }), { frame: 3, z: 30.12 }],
    [itemAt(0, { params: [2.7, 3, 1, 90] }), { param1: 2, param2: 0, param3: 0, param4: 0 }],
    [itemAt(0, { command: 21, autocontinue: false }), { param4: 1, autocontinue: 1 }],
    [action(178, [1, 7.3, -1, NaN]), { frame: 0, param2: Math.fround(7.3) }],
    [itemAt(0, { command: 5001, params: [4, 0, 0, 0] }), { frame: 0, z: 0 }],
    [itemAt(0, { command: 5100, altM: 30.6 }), { z: 30 }],
  ])("allows for the firmware's rounding (%#)", (item, stored) => {
    expect(differenceOf(item, stored)).toBeNull()
  })

  it.each([
    ['command', itemAt(0), { command: 21 }],
    ['position', itemAt(0), { x: 465000003 }],
    ['position', itemAt(0, { command: 5001 }), { y: 0 }],
    ['altitude', itemAt(0), { z: 29.95 }],
    ['altitude', itemAt(0), { z: NaN }],
    ['altitude frame', itemAt(0), { frame: 0 }],
    ['parameter 1', itemAt(0, { params: [5, 0, 0, 0] }), { param1: 0 }],
    ['parameter 1', action(206, [12.5, 0, 1, 0]), { param1: 12 }],
    ['parameter 1', action(206, [12.5, 0, 1, 0]), { param1: 0 }],
    ['parameter 2', action(178, [1, 7.3, -1, 0]), { param2: 7 }],
    ['parameter 5', action(203, [0, 0, 0, 0]), { x: 1 }],
  ])('finds another %s (%#)', (what, item, stored) => {
    expect(differenceOf(item, stored)).toBe(`item 1 has another ${what}`)
  })
})

describe('the wire', () => {
  it('scales positions only, and gives ArduPilot no NaN', () => {
    expect(toWire(action(203, [0, 0, 0, NaN], { lat: 1 }), 'ardupilot')).toMatchObject({ x: 1, param4: 0 })
  })

  it('gives PX4 its frame for actions, its NaN, and jumps that count from its first item', () => {
    const jump = action(177, [3, 2, 0, NaN], { frame: 0 })
    expect(toWire(jump, 'px4')).toMatchObject({ frame: 2, param1: 2, param4: NaN })
    expect(fromWire(toWire(jump, 'px4'), 'px4').params).toEqual(jump.params)
  })
})
