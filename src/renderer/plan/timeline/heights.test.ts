import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { expect, test } from 'vitest'
import { uavAt } from '../state-at'
import { heightProfile, heightRange } from './heights'

const { sketch, flights } = multirotorSite()
const plan = sketch.plan(flights)
const [sortie] = plan.sorties
const { lat, lon } = sortie.legs[0].points[0]
const grid = (heightsM) => ({ north: lat + 1, west: lon - 1, latStep: 2, lonStep: 2, rows: 2, columns: 2, heightsM })

test('the profile agrees with the scrubbed aircraft, from take-off to touchdown', () => {
  const profile = heightProfile(sortie, [], 7)
  for (const { timeS, altM } of profile) expect(altM).toBeCloseTo(uavAt(plan, timeS).position.altM)
  expect([profile[0].altM, profile.at(-1).altM]).toEqual([0, expect.closeTo(0)])
})

test('heights are above the terrain, and a void is never read as sea level', () => {
  const [flatM] = heightRange(sortie, []).knownM
  expect(heightRange(sortie, [grid([30, 30, 30, 30])])).toEqual({ knownM: [flatM - 30, flatM - 30], gaps: false })
  const voided = [grid([30, null, 30, 30])]
  expect(heightRange(sortie, voided)).toEqual({ knownM: [], gaps: true })
  expect(heightProfile(sortie, voided, 60)[1].groundM).toBeUndefined()
})
