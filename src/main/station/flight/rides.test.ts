import { describe, expect, it } from 'vitest'
import { distance } from '@shared/geo/point'
import { touchdownOf } from '@shared/plan/plan'
import { at, rectangle } from '@shared/plan/testing/farm'
import { smallSurvey } from './testing/small-survey'
import { answer, cover, expectSoundEnd, kindsAsked, reach } from './testing/steps'

const apartM = ({ world }) => distance(world.uav.body.position, world.ugvs[0].body.position)

/** The survey ends with a ride of 150 m or more. */
function withRide() {
  return smallSurvey(({ site, settings }) => {
    site.fields = [rectangle(0, 0, 150, 50)]
    site.start = at(0, -10)
    site.end = at(430, -10)
    settings.ugv.speedMps = 2
  })
}

describe('a ride', () => {
  it('is halted when the aircraft does not move with the UGV', async () => {
    const trial = withRide()
    await trial.until(() => trial.referee.armings === 1 && trial.phase === 'riding')
    await trial.until(() => trial.world.ugvs[0].body.speedMps > 1)
    trial.world.inject({ vehicle: 'uav', slipsOff: true })
    await trial.until(() => trial.isOver)
    expect(trial.conduct).toMatchObject({
      control: 'paused',
      problem: expect.stringContaining('not moving with UGV 2'),
    })
    expect([apartM(trial) < 25, trial.world.ugvs[0].body.speedMps]).toEqual([true, 0])
  })

  it('goes on by itself once an estimator that froze has recovered', async () => {
    const trial = withRide()
    await trial.until(() => trial.referee.armings === 1 && trial.phase === 'riding')
    trial.world.inject({ vehicle: 'uav', estimatorFrozen: true, forS: 20 })
    await expectSoundEnd(trial)
  })

  it('does not begin beside the aircraft until a person has seen it on the deck', async () => {
    const trial = withRide()
    const { uav, ugvs } = trial.world
    await trial.until(() => trial.phase === 'landing' && trial.situation.aircraft.telemetry.heightM < 2)
    ugvs[0].body.position = { x: ugvs[0].body.position.x - 5, y: ugvs[0].body.position.y }
    await trial.until(() => !uav.body.motorsOn)
    await trial.wait(60)
    expect([kindsAsked(trial), Math.round(apartM(trial))]).toEqual([['aboard'], 5])
    answer(trial, 'aboard')
    await trial.until(() => ugvs[0].body.speedMps > 0)
  })
})

describe('a rover that is late', () => {
  /** The nearest that it comes to an aircraft that stands on the ground. */
  async function nearestM(trial) {
    let nearest = Infinity
    await trial.until(() => trial.world.uav.body.airborne === false)
    trial.onTick = () => (nearest = Math.min(nearest, apartM(trial)))
    await trial.wait(400)
    expect(trial.world.decks.carrier).toBeUndefined()
    return nearest
  }

  it('stops short of an aircraft that returned and landed without it', async () => {
    const trial = smallSurvey()
    const { autopilot } = trial.world.uav
    await reach(trial, 'surveying')
    autopilot.setMode(autopilot.traits.modes.RTL)
    expect(await nearestM(trial)).toBeGreaterThan(5)
  })

  it('stops short of where an aircraft that is not heard may have landed', async () => {
    const trial = smallSurvey()
    const { world, plan } = trial
    await cover(trial, 0.02)
    world.inject({ vehicle: 'uav', linkCut: true })
    world.ugvs[0].autopilot.pilot.speedMps = 0.4
    expect(await nearestM(trial)).toBeGreaterThan(5)
    const rendezvous = world.environment.frame.toLocal(touchdownOf(plan.sorties[0]))
    expect(distance(world.ugvs[0].body.position, rendezvous)).toBeLessThan(30)
  })
})

it("a rover drives to yesterday's last goal again, if it has been moved since", async () => {
  const trial = smallSurvey()
  await reach(trial, 'uploading')
  const goal = trial.plan.drives[0].path.at(-1)
  trial.killStation()
  trial.journal.append({ ugvs: [{ ...trial.journal.read().ugvs[0], place: goal, reached: goal }] })
  trial.startStation()
  await expectSoundEnd(trial)
  expect(trial.situation.revision.number).toBe(0)
})
