import { describe, expect, it } from 'vitest'
import { smallSurvey } from './testing/small-survey'
import { cover, expectSoundEnd, reach } from './testing/steps'

const surveyOf = (trial) => trial.conductor.describe(0, trial.conduct)
const alarmOf = (trial) => surveyOf(trial).alerts.find(({ text }) => /no photos/.test(text))
const photosTaken = ({ world }) => world.uav.autopilot.camera.photos

describe.each(['ardupilot', 'px4'])('a camera on %s', (autopilot) => {
  const survey = (camera?) =>
    smallSurvey(({ settings }) => {
      settings.uav.autopilot = autopilot
      Object.assign(settings.camera, camera)
    })

  it('has each photo counted once, and raises no alarm across a break in the link', async () => {
    const trial = survey()
    const alarms = []
    trial.onTick = () => trial.situation.aircraft.isCameraSilent && alarms.push(trial.world.timeS)
    await cover(trial, 0.1)
    trial.world.inject({ vehicle: 'uav', linkCut: true, forS: 25 })
    await expectSoundEnd(trial)
    expect([alarms, trial.situation.revision.number]).toEqual([[], 0])
    expect(surveyOf(trial)).toMatchObject({ surveyed: 1, coverageBy: 'photos', photos: photosTaken(trial) })
  })

  it('that takes nothing raises an alarm within the first pass, and nothing counts as surveyed', async () => {
    const trial = survey()
    trial.world.inject({ vehicle: 'uav', cameraFailed: true })
    await trial.until(() => alarmOf(trial))
    expect(alarmOf(trial).level).toBe('critical')
    expect(trial.situation.covered.fraction).toBeLessThan(1 / trial.plan.cells.length)
    await trial.until(() => trial.isOver)
    expect(surveyOf(trial)).toMatchObject({ phase: 'finished', surveyed: 0, photos: 0 })
  })

  it('that is declared to give no feedback is taken on trust, by the track', async () => {
    const trial = survey({ givesNoFeedback: true })
    trial.world.inject({ vehicle: 'uav', cameraSilent: true })
    await expectSoundEnd(trial)
    expect(surveyOf(trial)).toMatchObject({ surveyed: 1, coverageBy: 'track', photos: 0, alerts: [] })
  })
})

it('ground that a camera missed is flown again once it works', async () => {
  const trial = smallSurvey()
  await cover(trial, 0.05)
  trial.world.inject({ vehicle: 'uav', cameraFailed: true, forS: 40 })
  await expectSoundEnd(trial)
  expect([trial.situation.revision.number, surveyOf(trial).surveyed]).toEqual([1, 1])
})

it('a silent camera ends automatic take-offs', async () => {
  const trial = smallSurvey()
  trial.world.inject({ vehicle: 'uav', cameraFailed: true })
  await reach(trial, 'uploading')
  trial.isAttended = false
  trial.conductor.obey({ kind: 'autoLaunch', on: true })
  await trial.until(() => trial.referee.armings === 1 && trial.conduct.prompts.length > 0)
  expect(trial.conduct.prompts).toMatchObject([{ kind: 'launch', text: expect.stringContaining('no photos') }])
})
