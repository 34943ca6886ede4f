import { expect, it } from 'vitest'
import { UnderwayWatch } from './underway'

function watched() {
  const told = []
  return { told, watch: new UnderwayWatch((underway) => told.push(underway)) }
}

it('lasts from the end of the preflight to the end of the survey, through every charge', () => {
  const { told, watch } = watched()
  watch.flightChanged({ conduct: { phase: 'preflight' } })
  expect(told).toEqual([])
  watch.flightChanged({ conduct: { phase: 'stop' } })
  watch.armedChanged(true)
  watch.flightChanged({ conduct: { phase: 'sortie' } })
  watch.armedChanged(false)
  watch.flightChanged({ unfinished: null })
  watch.flightChanged({ conduct: { phase: 'finished' } })
  expect(told).toEqual(['survey', 'armed', 'survey', null])
})

it('counts a survey that is flown by hand', () => {
  const { told, watch } = watched()
  watch.flightChanged({ survey: { phase: 'underway' } })
  watch.flightChanged({ survey: null })
  expect(told).toEqual(['survey', null])
})

it('does not count a simulated survey', () => {
  const { told, watch } = watched()
  watch.flightChanged({ simulation: {} })
  watch.flightChanged({ survey: { phase: 'underway' }, conduct: { phase: 'stop' } })
  expect(told).toEqual([])
})
