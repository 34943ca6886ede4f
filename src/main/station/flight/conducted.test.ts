import { describe, expect, it } from 'vitest'
import { distance } from '@shared/geo/point'
import { touchdownOf } from '@shared/plan/plan'
import { UGV_PRESETS } from '@shared/project/presets'
import { flyScenario, MISHAPS } from './testing/scenario'
import { asVtol, smallSurvey } from './testing/small-survey'
import { answer, cover, expectSoundEnd, kindsAsked, reach } from './testing/steps'

const order = (trial, kind, more?) => trial.conductor.obey({ kind, ...more })
const offDeckM = ({ world }) => distance(world.uav.body.position, world.ugvs[0].body.position)

describe.each([
  ['a multirotor', undefined],
  ['a VTOL', asVtol],
])('the conductor, with %s', (_, vehicle) => {
  it('flies the plan to its end, in about the planned time', async () => {
    const trial = smallSurvey(vehicle)
    await expectSoundEnd(trial)
    expect(trial.plan.sorties.length).toBeGreaterThan(1)
    expect(trial.referee.armings).toBe(trial.plan.sorties.length)
    expect(Math.abs(trial.conduct.elapsedS / trial.plan.durationS - 1)).toBeLessThan(0.1)
  })

  it('pauses both vehicles, and goes on with the same speed, mode and camera', async () => {
    const trial = smallSurvey(vehicle)
    const { autopilot, body } = trial.world.uav
    await cover(trial, 0.05)
    const flying = () => [
      autopilot.pilot.prefersWing,
      autopilot.pilot.speedMps,
      autopilot.pilot.wingAirspeedMps,
      body.form,
    ]
    const before = flying()
    order(trial, 'pause')
    await trial.wait(12)
    expect([autopilot.mode.role, trial.world.ugvs[0].body.speedMps]).toEqual(['hold', 0])
    order(trial, 'continue')
    await trial.wait(3)
    expect([autopilot.mode.role, ...flying()]).toEqual(['mission', ...before])
    await expectSoundEnd(trial)
  })

  it('aborts to a UGV, counts nothing on the way back, and flies the rest once that is approved', async () => {
    const trial = smallSurvey(vehicle)
    await cover(trial, 0.2)
    trial.isAttended = false
    order(trial, 'abort')
    await reach(trial, 'returning')
    const coverage = trial.situation.covered
    const [surveyed, photos] = [coverage.fraction, trial.world.uav.autopilot.camera.photos]
    await reach(trial, 'approval')
    await trial.wait(30)
    expect([coverage.fraction, trial.world.uav.autopilot.camera.photos, trial.referee.armings]).toEqual([
      surveyed,
      photos,
      1,
    ])
    expect(kindsAsked(trial)).toEqual(['plan'])
    await expectSoundEnd(trial)
  })

  it('leaves an aircraft whose station is gone to land on the UGV by itself', async () => {
    const trial = smallSurvey(vehicle)
    await cover(trial, 0.05)
    trial.killStation()
    await trial.until(() => !trial.world.uav.body.motorsOn)
    expect([trial.world.decks.carrier !== undefined, ...trial.referee.breaches]).toEqual([true])
    trial.startStation()
    await expectSoundEnd(trial)
  })
})

describe('a take-off', () => {
  it('waits for its approval, which is good for one attempt only', async () => {
    const trial = smallSurvey()
    await reach(trial, 'uploading')
    trial.isAttended = false
    await trial.wait(60)
    expect([kindsAsked(trial), trial.referee.armings]).toEqual([['launch'], 0])

    const [{ id }] = trial.conduct.prompts
    trial.world.inject({ vehicle: 'uav', armingRefused: true, forS: 5 })
    answer(trial, 'launch')
    await trial.wait(30)
    expect([trial.conduct.problem, trial.referee.armings]).toEqual([expect.stringContaining('Compass not healthy'), 0])
    expect(() => order(trial, 'answer', { promptId: id })).toThrow('Things have changed')
  })

  it('is automatic once the operator opts in, and never after a restart', async () => {
    const trial = smallSurvey()
    await reach(trial, 'uploading')
    trial.isAttended = false
    order(trial, 'autoLaunch', { on: true })
    await cover(trial, 0.05)
    trial.killStation()
    trial.startStation()
    await reach(trial, 'ready')
    await trial.wait(20)
    expect([kindsAsked(trial), trial.referee.armings]).toEqual([['launch'], 1])
  })

  it('comes when the battery has what the sortie needs, not when it is full', async () => {
    const trial = smallSurvey(
      ({ settings }) => (settings.uav = { ...settings.uav, batteryWh: 70, recharge: { kind: 'charge', powerW: 400 } }),
    )
    await trial.until(() => trial.referee.armings === 2)
    expect(trial.world.uav.body.battery.fraction).toBeLessThan(0.9)
    await expectSoundEnd(trial)
    expect(trial.referee.lowestBattery).toBeGreaterThan(0.28)
  })

  it("waits for the operator's word after a swap, whatever the gauge says", async () => {
    const trial = smallSurvey(({ settings }) => (settings.uav.recharge = { kind: 'swap', seconds: 10 }))
    await reach(trial, 'landing')
    trial.isAttended = false
    order(trial, 'autoLaunch', { on: true })
    await trial.wait(120)
    expect([kindsAsked(trial), trial.referee.armings, trial.situation.aircraft.battery.charge]).toEqual([
      ['swap'],
      1,
      1,
    ])
  })
})

describe('a landing', () => {
  const asPx4Vtol = (project) => {
    asVtol(project)
    project.settings.uav.autopilot = 'px4'
  }

  it.each([undefined, asPx4Vtol])("is moved to the UGV's reported position (%#)", async (vehicle) => {
    const trial = smallSurvey(vehicle)
    const [ugv] = trial.world.ugvs
    await trial.until(() => trial.situation.drivesDone.length > 0 && trial.phase === 'surveying')
    ugv.body.position = { x: ugv.body.position.x + 3, y: ugv.body.position.y + 3 }
    await trial.until(() => !trial.world.uav.body.motorsOn)
    expect(offDeckM(trial)).toBeLessThan(0.5)
    await expectSoundEnd(trial)
    expect(trial.situation.revision.number).toBe(0)
  })

  it("waits beyond the mission's own holds for a driver to say that the truck is parked", async () => {
    const trial = smallSurvey(({ settings }) => {
      settings.ugv = { ...UGV_PRESETS.truck, marginS: 10 }
      settings.uav.batteryWh = 150
    })
    await reach(trial, 'surveying')
    trial.isAttended = false
    await reach(trial, 'waiting')
    await trial.wait(120)
    expect([kindsAsked(trial), trial.world.uav.autopilot.pilot.phase]).toEqual([['drive'], 'air'])
    await expectSoundEnd(trial)
  })

  it('is made on the ground, before any failsafe, when a truck never arrives', async () => {
    const trial = smallSurvey(({ settings }) => {
      settings.ugv = { ...UGV_PRESETS.truck, marginS: 10 }
      settings.uav.batteryWh = 150
    })
    trial.world.inject({ vehicle: 'ugv', stalled: true })
    await trial.until(() => trial.isOver)
    expect([trial.station.approver.defeat, ...trial.referee.breaches]).toEqual(['UGV 2 never arrived.'])
    expect(trial.referee.lowestBattery).toBeGreaterThan(trial.situation.levels.failsafe)
  })

  it('is made on a UGV that got stuck, which then serves as a base', async () => {
    const trial = smallSurvey()
    await reach(trial, 'surveying')
    trial.world.inject({ vehicle: 'ugv', stalled: true, afterS: 10 })
    await reach(trial, 'replanning')
    expect([trial.conduct.problem, offDeckM(trial) < 0.5]).toEqual(['UGV 2 is stuck.', true])
    await expectSoundEnd(trial)
    expect(trial.situation.plan.drives).toEqual([])
  })

  it('is made on the ground when no UGV can be reached, and the survey then waits', async () => {
    const trial = smallSurvey()
    await cover(trial, 0.1)
    const [ugv] = trial.world.ugvs
    ugv.body.position = { x: 4000, y: 0 }
    await trial.until(() => trial.isOver)
    expect(trial.conduct).toMatchObject({ control: 'paused', problem: expect.stringContaining('on the ground at') })
    expect([...trial.referee.breaches]).toEqual([])
  })

  it('by a battery failsafe, with the station gone, is at the rendezvous and not at the take-off point', async () => {
    const trial = smallSurvey()
    const { world, plan } = trial
    await trial.until(() => trial.phase === 'surveying' && trial.situation.aircraft.flight.left.arrivalS < 8)
    trial.killStation()
    world.uav.body.battery.resetCounter(0.175)
    await trial.until(() => world.uav.autopilot.mode.name === 'RTL')
    await trial.until(() => !world.uav.body.motorsOn || world.uav.autopilot.mode.name !== 'RTL')
    const rendezvous = world.environment.frame.toLocal(touchdownOf(plan.sorties[0]))
    expect(distance(rendezvous, { x: 0, y: 0 })).toBeGreaterThan(100)
    expect(distance(world.uav.body.position, rendezvous)).toBeLessThan(1)
  })
})

describe('a pilot', () => {
  it('who changes mode is left alone, with the UGV stopped, until the operator hands back', async () => {
    const trial = smallSurvey()
    const { autopilot } = trial.world.uav
    await cover(trial, 0.02)
    autopilot.setMode(autopilot.traits.modes.LOITER)
    await trial.wait(20)
    expect(trial.conduct).toMatchObject({
      control: 'released',
      problem: expect.stringContaining('A pilot put the aircraft in LOITER'),
    })
    expect([autopilot.mode.name, trial.world.ugvs[0].body.speedMps]).toEqual(['LOITER', 0])
    order(trial, 'continue')
    await expectSoundEnd(trial)
  })

  it('who drives the UGV by hand is not fought', async () => {
    const trial = smallSurvey()
    const { autopilot } = trial.world.ugvs[0]
    await cover(trial, 0.02)
    autopilot.setMode(autopilot.traits.modes.MANUAL)
    await trial.wait(20)
    expect([autopilot.mode.name, trial.conduct.hasStuckUgv]).toEqual(['MANUAL', true])
  })
})

it("the operator's pause is not ended by a consent given beforehand", async () => {
  const trial = smallSurvey()
  await cover(trial, 0.1)
  order(trial, 'abort')
  await reach(trial, 'replanning')
  order(trial, 'pause')
  await trial.wait(120)
  expect([trial.conduct.control, trial.referee.armings]).toEqual(['paused', 1])
})

/** Restarts the station with a drain by which the aircraft would land at this share of the floor. */
function restartExpecting(trial, shareOfFloor) {
  const { aircraft, levels } = trial.situation
  const plannedUse = aircraft.flight.left.wh / trial.project.settings.uav.batteryWh
  const drain = (aircraft.battery.charge - shareOfFloor * levels.floor) / plannedUse
  trial.killStation()
  trial.journal.append({ aircraft: { ...trial.journal.read().aircraft, drain } })
  trial.startStation()
}

it('a VTOL that may land a little low surveys on, and does not hover for a truck that is far off', async () => {
  const trial = smallSurvey((project) => {
    asVtol(project)
    project.settings.ugv = { ...UGV_PRESETS.truck, speedMps: 1.2 }
  })
  await cover(trial, 0.01)
  restartExpecting(trial, 0.94)
  await trial.wait(8)
  const { alerts, rendezvous } = trial.conductor.describe(0, trial.conduct)
  expect(alerts).toContainEqual(expect.objectContaining({ text: 'This sortie will be cut short.' }))
  expect([rendezvous.ugvInS > 100, trial.phase]).toEqual([true, 'surveying'])
})

it('a deck that is in reach is not given up for the ground, though the battery will be a little low', async () => {
  const trial = smallSurvey(asVtol)
  await trial.until(() => trial.phase === 'surveying' && trial.situation.aircraft.flight.left.arrivalS < 4)
  restartExpecting(trial, 0.95)
  await trial.until(() => !trial.world.uav.body.airborne)
  expect([trial.situation.aircraft.diversion, offDeckM(trial) < 1]).toEqual([null, true])
})

it('a pause ends in a landing on the UGV before the battery does', async () => {
  const trial = smallSurvey()
  await cover(trial, 0.1)
  order(trial, 'pause')
  await trial.until(() => !trial.world.uav.body.motorsOn)
  expect([offDeckM(trial) < 0.5, trial.referee.lowestBattery > 0.25]).toEqual([true, true])
})

it.each(MISHAPS.map((mishap, index) => [mishap, index + 1]))(
  'a random survey with %s ends soundly',
  async (mishap, seed) => {
    const { ending, breaches, coverage } = await flyScenario(seed, [mishap])
    expect([ending, ...breaches]).toEqual(['complete'])
    expect(coverage).toBeGreaterThan(0.99)
  },
)
