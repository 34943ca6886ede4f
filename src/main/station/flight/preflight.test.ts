import { describe, expect, it } from 'vitest'
import { terrainOf } from '@shared/plan/testing/farm'
import { UAV_PRESETS } from '@shared/project/presets'
import { smallSurvey } from './testing/small-survey'

async function checked(spoil?, change?) {
  const trial = smallSurvey(change)
  trial.isAttended = false
  spoil?.(trial)
  await trial.wait(20)
  return trial
}
const parametersOf = ({ world }) => world.uav.autopilot.hardware.memory.parameters
const failures = ({ conduct }) =>
  conduct.checks.filter(({ verdict }) => verdict === 'fail').map(({ name, text }) => `${name}: ${text}`)
const kindsAsked = ({ conduct }) => conduct.prompts.map(({ kind }) => kind)

describe('the preflight', () => {
  it("fails on the firmware's defaults, changes nothing until asked, and then passes", async () => {
    const trial = await checked()
    expect(failures(trial).map((text) => text.split(':')[0])).toEqual(['Battery failsafes', 'Link failsafes', 'Return'])
    expect(kindsAsked(trial)).toEqual(['parameters'])
    expect(trial.conduct.changes).toContainEqual(expect.objectContaining({ name: 'RALLY_INCL_HOME', from: 1, to: 0 }))
    expect(parametersOf(trial).RALLY_INCL_HOME.value).toBe(1)

    trial.conductor.obey({ kind: 'answer', promptId: trial.conduct.prompts[0].id })
    await trial.wait(20)
    expect([failures(trial), kindsAsked(trial), parametersOf(trial).RALLY_INCL_HOME.value]).toEqual([[], ['begin'], 0])
    expect(trial.conduct.checks.filter(({ verdict }) => verdict === 'warn').map(({ name }) => name)).toEqual([
      'Battery',
      'Ground height',
      'Battery failsafes',
      'Precision landing',
    ])
    expect(trial.conduct.checks.find(({ name }) => name === 'Battery').text).toContain('See that the charger says full')
  })

  it.each([
    [/Link: No rover is connected/, ({ world }) => world.inject({ vehicle: 'ugv', linkCut: true })],
    [
      /Link: UAV 1: The vehicle is not being heard/,
      ({ world }) => world.inject({ vehicle: 'uav', linkCut: true, afterS: 10 }),
    ],
    [/GPS: UAV 1 has no 3D fix/, ({ world }) => world.inject({ vehicle: 'uav', gpsLost: true, afterS: 5 })],
    [/Estimator: UAV 1 does not yet trust/, ({ world }) => world.inject({ vehicle: 'uav', gpsLost: true, afterS: 5 })],
    [
      /Vehicles: UAV 1 is a multirotor, and the plan is for a VTOL/,
      ({ project }) => (project.settings.uav = { ...project.settings.uav, fixedWing: UAV_PRESETS.vtol.fixedWing }),
    ],
    [
      /Vehicles: UGV 2 runs ArduPilot, and the plan is for PX4/,
      ({ project }) => (project.settings.ugv.autopilot = 'px4'),
    ],
    [
      /Battery: UAV 1 reads 25.2 V, which no pack of 4 cells can; 6 would fit/,
      ({ project }) => (project.settings.uav.cells = 4),
    ],
    [/Battery: A reserve of 5%/, ({ project }) => (project.settings.uav.reserve = 0.05)],
    [/Position: UAV 1 is off the track, 300 m from/, ({ world }) => (world.ugvs[0].body.position = { x: 0, y: -300 })],
    [
      /Ground height: UAV 1 reads 0 m above the sea, and the terrain says 1600 m/,
      ({ project }) => (project.site.terrain = [terrainOf(() => 1600)]),
    ],
    [/Fence: .*circle or floor could be breached/, (trial) => (parametersOf(trial).FENCE_ENABLE.value = 1)],
  ])('says %s', async (reason, spoil) => {
    const trial = await checked(spoil)
    expect(failures(trial)).toContainEqual(expect.stringMatching(reason))
    expect(kindsAsked(trial)).not.toContain('begin')
  })

  it('plans again from where the vehicles stand, if that is on the track', async () => {
    const trial = await checked(({ world }) => (world.ugvs[0].body.position = { x: 100, y: 0 }))
    trial.isAttended = true
    await trial.until(() => trial.isOver)
    expect([trial.phase, trial.situation.revision.number, ...trial.referee.breaches]).toEqual(['finished', 1])
  })
})
