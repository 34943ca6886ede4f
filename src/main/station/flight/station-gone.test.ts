import { describe, expect, it } from 'vitest'
import { distance } from '@shared/geo/point'
import { asVtol, smallSurvey } from './testing/small-survey'
import { cover, reach } from './testing/steps'

const asPx4 = ({ settings }) => (settings.uav.autopilot = 'px4')
const AIRCRAFT = {
  Copter: () => undefined,
  QuadPlane: asVtol,
  'PX4 multirotor': asPx4,
  'PX4 VTOL': (project) => [asVtol, asPx4].forEach((change) => change(project)),
}

const ordered = (kind, then) => async (trial) => {
  await cover(trial, 0.1)
  trial.conductor.obey({ kind })
  await then(trial)
}
const isUploading = ({ situation }) => situation.aircraft.vehicle.transfers.progress?.fraction > 0

const MOMENTS = {
  'a take-off': (trial) => trial.until(() => trial.world.uav.body.airborne),
  'a pause': ordered('pause', (trial) => trial.wait(10)),
  'the upload of a diversion': ordered('abort', (trial) => trial.until(() => isUploading(trial))),
  'a diversion': ordered('abort', (trial) => reach(trial, 'returning')),
  async 'a landing that is being aimed anew'(trial) {
    const { body } = trial.world.ugvs[0]
    await trial.until(() => trial.situation.drivesDone.length > 0 && trial.phase === 'surveying')
    body.position = { x: body.position.x + 4, y: body.position.y }
    await trial.until(() => trial.phase === 'diverting' && isUploading(trial))
  },
}

describe.each(Object.keys(AIRCRAFT))('%s, with the link cut for good', (name) => {
  it.each(Object.keys(MOMENTS))('in %s, lands gently at a rally point with charge to spare', async (moment) => {
    const trial = smallSurvey(AIRCRAFT[name])
    const { world } = trial
    const { body } = world.uav
    await MOMENTS[moment](trial)
    const { sortieFlight, flight } = trial.situation.aircraft
    const places = [sortieFlight, flight].flatMap(({ mission }) => mission.rally.map(world.environment.frame.toLocal))
    world.inject({ linkCut: true })
    trial.killStation()
    await trial.until(() => !body.airborne)
    expect(Math.min(...places.map((place) => distance(place, body.position)))).toBeLessThan(5)
    expect([body.crashed, body.touchdownMps < 1, body.battery.fraction > 0.2]).toEqual([false, true, true])
  })
})

it('a pause on a stretch with no clear return is warned of', async () => {
  const trial = smallSurvey()
  const [sortie] = trial.plan.sorties
  const { points } = sortie.legs.find(({ kind }) => kind === 'pass')
  sortie.failsafe.unsafe = [{ hazard: 'zone', zones: ['Mast'], path: points, lengthM: 420 }]
  const surveyOf = () => trial.conductor.describe(0, trial.conduct)
  await reach(trial, 'surveying')
  await ordered('pause', () => trial.wait(5))(trial)
  expect(surveyOf().alerts).toMatchObject([{ level: 'warning', text: expect.stringMatching(/no-fly zone.*lost link/) }])
  trial.conductor.obey({ kind: 'continue' })
  await cover(trial, 0.4)
  expect(surveyOf().returnWarning).toBeNull()
})
