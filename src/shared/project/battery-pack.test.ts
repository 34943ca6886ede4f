import { describe, expect, it } from 'vitest'
import { chargeAt, describePack, packOf, restingVoltsAt } from './battery-pack'
import { CHEMISTRIES } from './vehicles'

describe('a battery pack', () => {
  it.each([
    [8.4, 2],
    [12.6, 3],
    [14.8, 4],
    [22.08, 6],
    [25.2, 6],
    [50.4, 12],
    [53, 14],
  ])('at %f V is guessed to have %i cells', (volts, cells) => {
    expect(packOf({}, volts)).toEqual({ cells, chemistry: 'lipo', isGuessed: true })
  })

  it.each([0, 5, 18.5, 26.1, 70, NaN])('is not guessed at %f V', (volts) => {
    expect(packOf({}, volts)).toBeNull()
  })

  it('is as stated, unless it cannot have the voltage', () => {
    const stated = { cells: 6, chemistry: 'lihv' } as const
    expect(packOf(stated, 26.1)).toEqual({ ...stated, isGuessed: false })
    expect(packOf(stated, 18.5)).not.toBeNull()
    expect(packOf(stated, 16.8)).toBeNull()
    expect(packOf(stated, 33.6)).toBeNull()
  })

  it('says when a part of it is assumed', () => {
    expect(describePack(packOf({ cells: 6 }, 24))).toBe('6S LiPo (assumed)')
    expect(describePack(packOf({ cells: 6, chemistry: 'li-ion' }, 24))).toBe('6S Li-ion')
  })

  it.each(CHEMISTRIES)('of %s has one charge for each voltage', (chemistry) => {
    const pack = { cells: 6, chemistry, isGuessed: false }
    for (let percent = 0; percent <= 100; percent++) {
      expect(chargeAt(pack, restingVoltsAt(pack, percent / 100))).toBeCloseTo(percent / 100, 9)
    }
    expect([chargeAt(pack, 0), chargeAt(pack, 30)]).toEqual([0, 1])
  })

  it('holds much less at one voltage as LiPo than as Li-ion', () => {
    expect(chargeAt({ cells: 6, chemistry: 'lipo', isGuessed: false }, 22.08)).toBeCloseTo(0.09, 2)
    expect(chargeAt({ cells: 6, chemistry: 'li-ion', isGuessed: false }, 22.08)).toBeCloseTo(0.425, 2)
  })
})
