import { expect, it } from 'vitest'
import { extremesOf, seriesOf } from './series'

const timesS = Float64Array.from({ length: 1000 }, (_, index) => index)

it('keeps a spike of one sample in a chart of few buckets, in its order', () => {
  const series = seriesOf(
    timesS,
    timesS.map((timeS) => (timeS === 600 ? 9 : timeS === 700 ? -9 : 0)),
  )
  expect(extremesOf(series, 0, 999, 2)).toEqual([0, null, 9, -9])
})

it('runs a line on to samples that are out of view, but not past the last', () => {
  const series = seriesOf(timesS, timesS)
  expect(extremesOf(series, 10.25, 10.75, 2)).toEqual([10.25, null, null, 10.75])
  expect(extremesOf(series, 2000, 3000, 1)).toEqual([null, null])
})
