import { describe, expect, it } from 'vitest'
import { asVtol, smallSurvey } from './testing/small-survey'
import { describeChargingWait } from '../../conductor/view/battery'
import { answer, cover, expectSoundEnd, kindsAsked, reach } from './testing/steps'

/** A charger that fills the pack in half an hour, and the firmware's own gauge. */
function withPlainGauge(change?, fault?) {
  const trial = smallSurvey((project) => {
    project.settings.uav.recharge = { kind: 'charge', powerW: 110 }
    change?.(project)
  })
  trial.world.inject({ vehicle: 'uav', plainBattery: true, ...fault })
  return trial
}
const trueCharge = ({ world }) => world.uav.body.battery.fraction
const parametersOf = ({ world }) => world.uav.autopilot.hardware.memory.parameters
const asPx4 = ({ settings }) => (settings.uav.autopilot = 'px4')

async function expectNoShortFlight(trial) {
  await expectSoundEnd(trial)
  expect([trial.situation.revision.number, trial.referee.lowestBattery > 0.27]).toEqual([0, true])
}

async function expectEnoughAtTakeoff(trial, arming, sortie = arming) {
  await trial.until(() => trial.referee.armings === arming)
  const { legs } = trial.plan.sorties[sortie - 1]
  const plannedWh = legs[0].points[0].batteryWh - legs.at(-1).points.at(-1).batteryWh
  const { batteryWh, reserve } = trial.project.settings.uav
  expect(trueCharge(trial) - plannedWh / batteryWh).toBeGreaterThan(reserve - 0.03)
}

describe("ArduPilot's gauge, which counts from its start", () => {
  it('is set to what the voltage shows after a charge that it did not see', async () => {
    const trial = withPlainGauge()
    await trial.until(() => trial.referee.armings === 2)
    expect(trial.world.uav.autopilot.gauge.fraction).toBeCloseTo(trueCharge(trial), 1)
    await expectNoShortFlight(trial)
  })

  it('is not believed when it reads full after a restart on the deck', async () => {
    const trial = withPlainGauge()
    await trial.until(() => trial.referee.armings === 1 && trial.phase === 'charging')
    trial.world.uav.reboot()
    await trial.wait(60)
    expect(trial.situation.aircraft.battery).toMatchObject({ gauge: expect.closeTo(1, 1), doubt: 'reads-high' })
    expect(describeChargingWait(trial.situation)).toContain('goes by the voltage')
    await expectEnoughAtTakeoff(trial, 2)
  })

  it('is not believed of a QuadPlane that restarts as it lands, and streams its gauge before that is seen', async () => {
    const trial = withPlainGauge((project) => {
      asVtol(project)
      project.settings.uav.recharge = { kind: 'charge', powerW: 260 }
    })
    await trial.until(() => trial.referee.armings === 1 && !trial.situation.aircraft.isInAir)
    // So quick a restart leaves no time for its last position to go stale.
    trial.world.setSpeedup(10)
    trial.world.uav.reboot()
    await trial.wait(30)
    expect(trial.situation.aircraft.battery).toMatchObject({ gauge: expect.closeTo(1, 1), doubt: 'reads-high' })
  })

  it.each(['lipo', 'li-ion', undefined])('is not believed of a part-charged %s pack', async (chemistry) => {
    const trial = withPlainGauge(({ settings }) => (settings.uav.chemistry = chemistry), { charge: 0.5 })
    await reach(trial, 'charging')
    expect(trial.conductor.describe(0, trial.conduct).alerts.map(({ text }) => text)).toContainEqual(
      expect.stringMatching(/^The gauge reads (99|100)%, but the voltage/),
    )
    await expectEnoughAtTakeoff(trial, 1)
  })

  it.each([
    ['a Copter', undefined],
    ['a QuadPlane', asVtol],
  ])('is not believed of %s whose fast charger lifts a part-charged pack to the full voltage', async (_, vehicle) => {
    const trial = withPlainGauge(
      (project) => {
        vehicle?.(project)
        const { uav } = project.settings
        uav.batteryWh = uav.climbPowerW / 4
        uav.recharge = { kind: 'charge', powerW: 7 * uav.batteryWh }
      },
      { charge: 0.35 },
    )
    trial.killStation()
    await trial.wait(30)
    trial.startStation()
    await trial.until(() => trial.referee.armings === 1 && trial.phase === 'charging')
    expect([trial.conduct.problem, trial.situation.covered.fraction]).toEqual([
      expect.stringMatching(/voltage fell/),
      0,
    ])
    await expectEnoughAtTakeoff(trial, 2, 1)
    await expectNoShortFlight(trial)
  })

  it('never launches a part-charged pack that no charger fills, whatever the operator says', async () => {
    const trial = withPlainGauge(({ settings }) => (settings.uav.recharge = { kind: 'swap', seconds: 9000 }), {
      charge: 0.5,
    })
    await reach(trial, 'swapping')
    trial.isAttended = false
    trial.conductor.obey({ kind: 'autoLaunch', on: true })
    answer(trial, 'swap')
    await trial.wait(60)
    expect([kindsAsked(trial), trial.referee.armings]).toEqual([['swap'], 0])
  })
})

it("PX4's gauge, which never rises on a charger, is cleared by a restart at the operator's word", async () => {
  const trial = withPlainGauge(asPx4)
  await reach(trial, 'takeoff')
  parametersOf(trial).BAT1_CAPACITY.value = 2500
  await reach(trial, 'charging')
  trial.isAttended = false
  await trial.wait(600)
  expect([kindsAsked(trial), trial.situation.aircraft.vehicle.state.boots]).toEqual([['restart'], 0])
  await expectSoundEnd(trial)
  expect(trial.referee.lowestBattery).toBeGreaterThan(0.2)
})

it('a sound gauge is never doubted, not even while the pack recovers from its landing', async () => {
  const trial = smallSurvey(({ settings }) => {
    settings.uav = { ...settings.uav, batteryWh: 150, chemistry: 'lipo', recharge: { kind: 'swap', seconds: 200 } }
  })
  const doubts = new Set()
  trial.onTick = () => doubts.add(trial.situation.aircraft.battery.doubt)
  await expectSoundEnd(trial)
  await trial.wait(90)
  expect([...doubts]).toEqual([null])
})

describe('a gauge that reads unknown', () => {
  it.each([undefined, asVtol])('changes nothing for a while (%#)', async (vehicle) => {
    const trial = smallSurvey(vehicle)
    await cover(trial, 0.1)
    trial.world.inject({ vehicle: 'uav', gaugeUnknown: true, forS: 60 })
    await trial.wait(50)
    expect(trial.situation.aircraft.battery).toMatchObject({
      gauge: null,
      charge: expect.closeTo(trueCharge(trial), 1),
    })
    await expectNoShortFlight(trial)
  })

  it('is not empty to a station that has just restarted', async () => {
    const trial = smallSurvey()
    await cover(trial, 0.1)
    trial.killStation()
    trial.world.inject({ vehicle: 'uav', gaugeUnknown: true, forS: 20 })
    trial.startStation()
    await trial.wait(15)
    expect(trial.conduct).toMatchObject({ phase: 'surveying', problem: null })
  })

  it('ends the sortie when it stays so, and allows no take-off', async () => {
    const trial = smallSurvey()
    await reach(trial, 'surveying')
    trial.world.inject({ vehicle: 'uav', gaugeUnknown: true })
    await reach(trial, 'replanning')
    await trial.wait(120)
    expect([trial.conduct.problem, trial.referee.armings, ...trial.referee.breaches]).toEqual([
      'The battery gauge has stopped reporting.',
      1,
    ])
  })
})
