import { describe, expect, it, vi } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { testStation } from '../testing/test-station'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const plan = sketch.plan(flights)
const SORTIE = { kind: 'sortie', index: 0 }

const until = (look) => vi.waitUntil(look, { timeout: 100_000, interval: 20 })

async function simulated() {
  const station = testStation()
  const { requests } = station
  const planId = await station.openPlanned(project, plan)
  await requests.startSimulation(planId)
  await until(() => requests.getFlight().survey.trips.every(({ vehicleId }) => vehicleId))
  const [uav, ugv] = requests.getFlight().survey.steps.map(({ vehicleId }) => vehicleId)
  return { ...station, ...requests, planId, uav, ugv }
}

describe('a survey in the simulator', () => {
  it('is flown to its end by an operator who only follows the steps', async () => {
    const { getFlight, uploadTrip, command, edit, setSimulationSpeed, endSurvey, subscribe, planId } = await simulated()
    const alerts = new Set()
    subscribe((name, flight) => name === 'flightChanged' && flight.survey?.alerts.forEach(({ id }) => alerts.add(id)))
    const started = []
    setSimulationSpeed(100)
    for (;;) {
      await until(
        () => getFlight().survey.phase === 'finished' || getFlight().survey.steps.some((step) => step.actions[0]),
      )
      const step = getFlight().survey.steps.findLast(({ actions }) => actions[0])
      if (!step) break
      const [{ kind, label, trip }] = step.actions
      const answer = await (kind === 'upload'
        ? uploadTrip(step.vehicleId, planId, trip)
        : command(step.vehicleId, { kind }))
      expect(answer, label).toMatchObject({ outcome: 'accepted' })
      if (kind === 'start') started.push(label)
      if (label !== 'Start sortie 1') continue
      await expect(edit({ kind: 'clear', layer: 'roads' })).rejects.toThrow('The plan is being flown')
      expect(endSurvey).toThrow('Sortie 1 is under way')
    }

    expect(started).toEqual(['sortie 1', 'drive 1', 'ride 2', 'sortie 2', 'drive 3'].map((name) => `Start ${name}`))
    expect(getFlight().survey).toMatchObject({ surveyed: 1, planTimeS: plan.durationS })
    expect(new Set(getFlight().survey.trips.map(({ status }) => status))).toEqual(new Set(['done']))
    expect([...alerts].filter((id) => /battery|absent/.test(id))).toEqual([])
  })

  it('has its fence and rally points cleared when it is ended by hand, with no alert', async () => {
    const { uploadTrip, endSurvey, getFlight, getFleet, planId, uav } = await simulated()
    await uploadTrip(uav, planId, SORTIE)
    expect(getFlight().survey.setup.isChecked).toBe(true)
    endSurvey()
    const held = () => getFleet().vehicles.find(({ id }) => id === uav).mission
    await until(() => held().reason?.includes('rally points were replaced') && getFlight().leftovers === null)
    expect([getFlight().survey.setup, getFleet().alerts]).toEqual([null, []])
  })

  it('refuses the wrong vehicle, the wrong plan, and real links beside simulated ones', async () => {
    const { uploadTrip, connect, startSimulation, edit, cancelPlanning, getFlight, getFleet, planId, uav, ugv } =
      await simulated()
    await expect(uploadTrip(ugv, planId, SORTIE)).rejects.toThrow('Sortie 1 is not for that vehicle')
    await expect(uploadTrip(uav, planId, { kind: 'sortie', index: 9 })).rejects.toThrow('no sortie 10')
    await expect(uploadTrip(uav, planId + 1, SORTIE)).rejects.toThrow('replaced')
    await expect(startSimulation(planId)).rejects.toThrow('The simulator is running')
    expect(() => connect(getFleet().links[0].address, null)).toThrow('The simulator is running')

    await edit({ kind: 'clear', layer: 'roads' })
    expect(getFlight()).toMatchObject({ survey: null, simulation: null })
    await expect(uploadTrip(uav, planId, SORTIE)).rejects.toThrow('Planning is still under way')
    cancelPlanning()
    await expect(uploadTrip(uav, planId, SORTIE)).rejects.toThrow('The project has changed')
  })
})
