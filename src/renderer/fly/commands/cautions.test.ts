import { expect, it } from 'vitest'
import { destination } from '@shared/geo/earth'
import { cautions } from './cautions'

const DECK = { lat: 47, lon: 8 }
const north = (distanceM) => destination(DECK, { distanceM, bearingDeg: 0 })
const ugv = { id: 'g', name: 'UGV', kind: 'rover', mission: { status: 'none' }, telemetry: { position: DECK } }

function moving(telemetry, { kind = 'start', survey = null, positionAgeMs = 0 } = {}) {
  const flying = { armed: true, airborne: true, position: DECK, heightM: 80, climbMps: 0, ...telemetry }
  const uav = { name: 'UAV', kind: 'multirotor', role: 'uav', positionAgeMs, telemetry: flying }
  return cautions(ugv, { kind }, { vehicles: [uav, ugv], survey })
}

it.each(['start', 'resume', 'goTo', 'return'])('warns before "%s" moves a UGV from under an aircraft', (kind) => {
  expect(moving({ airborne: false }, { kind })).toEqual(['UAV is armed on the deck of UGV.'])
  expect(moving({ climbMps: -1.5 }, { kind })).toEqual(['UAV is landing on UGV.'])
  expect(moving({ heightM: 5, climbMps: 2 }, { kind })).toEqual(['UAV is low over UGV.'])
})

it('warns while the aircraft is far off but bound for this deck, or lost', () => {
  const survey = { rendezvous: { at: DECK, ugvInS: 0 } }
  expect(moving({ position: north(900) }, { survey })).toEqual(['UAV will land where UGV is standing now.'])
  expect(moving({ position: north(900) }, { positionAgeMs: 3000 })[0]).toContain('not known')
})

it('is silent for a disarmed passenger, an aircraft that is clear, and a pause', () => {
  expect(moving({ armed: false, airborne: false })).toEqual([])
  expect(moving({})).toEqual([])
  expect(moving({ position: north(200), climbMps: -1.5 })).toEqual([])
  expect(moving({ airborne: false }, { kind: 'pause' })).toEqual([])
})

it('warns before starting a mission of another plan, or one that is not yet due', () => {
  const holding = { ...ugv, mission: { status: 'verified', label: { name: 'Drive 1', planId: 1, index: 0 } } }
  const trips = [{ vehicleId: 'g', index: 0, obstacle: 'Not yet.' }]
  const starting = (planId) => cautions(holding, { kind: 'start' }, { vehicles: [], survey: { planId, trips } })
  expect(starting(2)[0]).toContain('earlier plan')
  expect(starting(1)).toEqual(['Not yet.'])
})

it('warns before a sortie by hand whose failsafes are not set up', () => {
  const uav = { role: 'uav', mission: { status: 'none' } }
  const starting = (setup) => cautions(uav, { kind: 'start' }, { vehicles: [], survey: { setup } })
  expect(starting({ isChecked: false, failures: [] })[0]).toContain('still being read')
  expect(starting({ isChecked: true, failures: [{ name: 'Return' }] })[0]).toContain('do not suit the plan: return')
  expect(starting({ isChecked: true, failures: [] })).toEqual([])
})
