import { expect, it } from 'vitest'
import { Random } from '@shared/random'
import { acceptedLevels, levelsFor, reserveFor } from './levels'

const random = new Random(1)
const CASES = Array.from({ length: 500 }, () => {
  const toLand = 0.01 + 0.1 * random.next()
  return { reserve: 0.1 + 0.5 * random.next(), needs: { toLand, toReturn: toLand + 0.15 * random.next() } }
})

it('fall in order, and so do any that are accepted from a vehicle', () => {
  for (const { reserve, needs } of CASES) {
    const levels = levelsFor(reserve, needs)
    const { failsafe, critical } = acceptedLevels(levels)
    const falling = [reserve, levels.floor, levels.least + 1e-9, failsafe.most, failsafe.least, critical.most]
    expect([...falling, critical.least, 0]).toEqual([...falling, critical.least, 0].sort((a, b) => b - a))
    expect(critical.least).toBeGreaterThan(0)
  }
})

it('leave enough to return and to land with the reserve that is named, and not with less', () => {
  const isEnough = ({ failsafe, critical }, { toReturn, toLand }) =>
    failsafe - critical >= toReturn - 1e-9 && critical >= toLand - 1e-9
  for (const { reserve, needs } of CASES) {
    expect(isEnough(levelsFor(reserve, needs), needs)).toBe(reserve >= reserveFor(needs))
  }
})
