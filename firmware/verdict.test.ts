import { expect, it } from 'vitest'
import { Track } from './track'
import { failuresOf } from './verdict'

const STILL = { amslM: 0, northMps: 0, eastMps: 0, downMps: 0, timeS: 0, isArmed: true, charge: 0.5, fromUgvM: 0 }
const RALLY = { x: 0, y: 50 }

/** One strip from 0 to 100 m east, flown as far as `toX`, then a landing. */
function judge(goal, { toX = 100, y = 0, landing = {} } = {}) {
  const track = new Track({
    strips: [
      [
        { x: 0, y: 0 },
        { x: 100, y: 0 },
      ],
    ],
    reachM: 8,
    surveyAglM: 40,
    zone: { minX: 40, maxX: 60, minY: 5, maxY: 20 },
    safePlaces: () => [RALLY],
  })
  for (let x = 0; x <= toX; x++) track.add({ ...STILL, x, y, aglM: 40 })
  for (const aglM of [1, 0.5, 0.1]) track.add({ ...STILL, x: 100, y: 0, aglM, downMps: 0.5, ...landing })
  const result = { ...track, coverage: track.coverage, photos: 9, stepsDone: 0, exitCode: 0 }
  return failuresOf(result, { goal, steps: [], sorties: 1 })
}

it('passes a whole survey that ends gently on the deck', () => {
  expect(judge('survey')).toEqual([])
})

it('accepts a rally point only where the scenario allows one', () => {
  const landing = { ...RALLY, fromUgvM: 50 }
  expect(judge('safe', { landing })).toEqual([])
  expect(judge('survey', { landing })).toEqual(['landed 50.0 m from the deck'])
})

it.each([
  ['touched down at 1.4 m/s', 'safe', { landing: { downMps: 1.4 } }],
  ['touched down at 3.0 m/s', 'safe', { landing: { eastMps: 3, downMps: 0 } }],
  ['fell to 7% charge', 'safe', { landing: { charge: 0.075 } }],
  ['landed 30.0 m from the deck', 'safe', { landing: { fromUgvM: 30 } }],
  ['stopped 30 m above the ground', 'deck', { landing: { aglM: 30, downMps: 0, isArmed: false } }],
  ['never landed', 'safe', { landing: { aglM: 40 } }],
  ['entered the zone', 'survey', { y: 6 }],
  ['covered 60%', 'survey', { toX: 50 }],
])('fails a flight that %s', (failure, goal, flight) => {
  expect(judge(goal, flight)).toEqual([failure])
})
