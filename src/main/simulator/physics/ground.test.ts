import { expect, it } from 'vitest'
import { Ground } from './ground'

const grid = (west: number, heightsM: (number | null)[]) => {
  return {
    name: 'Tile',
    north: 1,
    west,
    latStep: 1,
    lonStep: 1,
    rows: 2,
    columns: 4,
    heightsM: [...heightsM, ...heightsM],
  }
}

it('bridges a void from both sides', () => {
  expect(new Ground([grid(0, [10, null, null, 30])]).heightM({ lat: 0.5, lon: 1.5 })).toBeCloseTo(20)
})

it("carries on level from the nearest tile's edge, across the date line too", () => {
  const ground = new Ground([grid(160, [1, 2, 3, 4]), grid(176, [5, 6, 7, 8])])
  expect([150, 165, 174, -170].map((lon) => Math.round(ground.heightM({ lat: 5, lon })))).toEqual([1, 4, 5, 8])
})
