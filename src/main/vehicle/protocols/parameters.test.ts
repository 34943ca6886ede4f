import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { rig } from '../testing/rig'

const { INT8, INT32, REAL32 } = common.MavParamType

/** The value field as four bytes, so that the test does its own encoding. */
class RawParamValue extends common.ParamValue {
  static FIELDS = common.ParamValue.FIELDS.map((field) => (field.offset === 0 ? { ...field, type: 'int32_t' } : field))
}

async function withParameters(firmware, table, faults) {
  const bench = await rig(firmware, faults)
  const isBytewise = (type) => firmware === 'px4' && type !== REAL32
  function report(paramIndex) {
    const { name: paramId, type: paramType, value: paramValue } = table[paramIndex]
    const fields = { paramId, paramType, paramValue, paramIndex, paramCount: table.length }
    bench.autopilot.send(isBytewise(paramType) ? RawParamValue : common.ParamValue, fields)
  }
  bench.autopilot.intercept = (message, { payload }) => {
    const index = message.paramIndex >= 0 ? message.paramIndex : table.findIndex(({ name }) => name === message.paramId)
    if (message instanceof common.ParamRequestList)
      table.forEach((_, each) => bench.clock.after(10 * each, () => report(each)))
    if (index < 0) return false
    if (message instanceof common.ParamSet && !table[index].readOnly) {
      table[index].value = isBytewise(table[index].type) ? payload.readInt32LE() : message.paramValue
    }
    report(index)
    return true
  }
  return {
    ...bench,
    read: () => bench.clock.until(bench.vehicle.transfers.readParameters()),
    set: (name, value) => bench.clock.until(bench.vehicle.transfers.setParameter(name, value)),
  }
}

const table = () => [
  { name: 'SPEED', type: REAL32, value: 0.1 },
  { name: 'SIXTEEN_LETTERS_', type: INT32, value: -5_000_000 },
  { name: 'MODE', type: INT8, value: 3 },
  { name: 'VERSION', type: INT32, value: 7, readOnly: true },
]

describe.each(['copter', 'px4'])('parameters of %s', (firmware) => {
  it('are read as their own types, sorted', async () => {
    const { read } = await withParameters(firmware, table())
    expect(await read()).toEqual([
      { name: 'MODE', value: 3, integer: true },
      { name: 'SIXTEEN_LETTERS_', value: -5_000_000, integer: true },
      { name: 'SPEED', value: 0.1, integer: false },
      { name: 'VERSION', value: 7, integer: true },
    ])
  })

  // As bytes, -5,000,001 spells a signalling NaN.
  it.each([
    ['SPEED', 2.7],
    ['SIXTEEN_LETTERS_', -5_000_001],
    ['MODE', 127],
  ])('set %s to %d through loss and duplicates', async (name, value) => {
    const held = table()
    const { set } = await withParameters(firmware, held, { loss: 0.2, duplicates: 0.3 })
    expect(await set(name, value)).toMatchObject({ outcome: 'accepted', value })
    expect(held.find((parameter) => parameter.name === name).value).toBeCloseTo(value, 5)
  })

  it('say what the vehicle kept, lacks or cannot hold', async () => {
    const { set } = await withParameters(firmware, table())
    expect(await set('VERSION', 8)).toEqual({ outcome: 'refused', text: 'The vehicle kept VERSION at 7.', value: 7 })
    expect(await set('MISSING', 1)).toMatchObject({ outcome: 'unanswered', value: null })
    for (const value of [128, 1.5]) expect(await set('MODE', value)).toMatchObject({ outcome: 'blocked', value: 3 })
    expect(await set('SPEED', 1e39)).toMatchObject({ outcome: 'blocked' })
    expect((await set('SIXTEEN_LETTERS_', 2 ** 24 + 1)).outcome).toBe(firmware === 'px4' ? 'accepted' : 'blocked')
  })
})

it('fills the gaps in a long list that lost 30 percent, without asking for it all again', async () => {
  const many = Array.from({ length: 500 }, (_, value) => ({ name: `P${1000 + value}`, type: REAL32, value }))
  const { read, radio } = await withParameters('copter', many, { loss: 0.3 })
  expect((await read()).map(({ value }) => value)).toEqual(many.map(({ value }) => value))
  expect(radio.sent.filter(({ messageId }) => messageId === common.ParamRequestRead.MSG_ID).length).toBeLessThan(500)
})
