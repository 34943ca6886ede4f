import { describe, expect, it } from 'vitest'
import { distance } from '@shared/geo/point'
import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { UGV_PRESETS } from '@shared/project/presets'
import { uploadTrip } from './manual-requests'
import { asVtol, smallSurvey } from './testing/small-survey'

const PLAN_ID = 7

/** An operator who flies the simulated vehicles by hand. */
async function byHand(change?, prepare?) {
  const trial = smallSurvey(change, { manualPlanId: PLAN_ID })
  trial.isAttended = false
  prepare?.(trial)
  await trial.wait(10)
  const { fleet, setup, conductor } = trial.station
  const survey = () => conductor.describe(PLAN_ID, null)
  const idOf = (kind) => survey().trips.find((trip) => trip.kind === kind).vehicleId
  async function accepted(request) {
    let answer
    void request.then((given) => (answer = given))
    await trial.until(() => answer)
    expect(answer).toMatchObject({ outcome: 'accepted' })
    await trial.wait(1)
  }
  const upload = (kind, index = 0) =>
    accepted(
      uploadTrip(
        conductor,
        { kind, index },
        { fleet, setup, vehicleId: idOf(kind), warn() {}, step: () => conductor.step() },
      ),
    )
  const command = (kind, order) => accepted(fleet.command(idOf(kind), { kind: order }))
  const fly = (kind, index?) => upload(kind, index).then(() => command(kind, 'start'))
  return { trial, world: trial.world, survey, upload, command, fly }
}

const labels = ({ steps }) => steps.flatMap(({ actions }) => actions.map(({ label }) => label))
const alarms = ({ alerts }) =>
  alerts.filter(({ level }) => level !== 'notice').map(({ level, text }) => `${level} ${text}`)

describe('the next steps', () => {
  it('hold the UGV until the aircraft has climbed', async () => {
    const { trial, survey, upload, command } = await byHand()
    expect(labels(survey())).toEqual(['Upload sortie 1', 'Upload drive 1'])
    await upload('drive')
    await upload('sortie')
    expect(labels(survey())).toEqual(['Start sortie 1'])
    await command('sortie', 'start')
    expect(labels(survey())).toEqual([])
    await trial.until(() => trial.phase === 'surveying')
    expect(labels(survey())).toEqual(['Start drive 1'])
  })

  it('hold a take-off for a pack that only reads full, and for a moving deck', async () => {
    const { world, survey, upload, fly } = await byHand(
      ({ settings }) => (settings.uav.recharge = { kind: 'swap', seconds: 9000 }),
      (trial) => trial.world.inject({ vehicle: 'uav', plainBattery: true, charge: 0.6 }),
    )
    await upload('sortie')
    expect(world.uav.autopilot.gauge.fraction).toBeGreaterThan(0.98)
    expect(survey().steps[0].text).toMatch(/Swap the battery: it has [3-6]\d%/)
    await fly('drive')
    expect(survey().steps[0].text).toContain('UGV 2 is moving')
  })

  it('do not call a sortie done that returned early', async () => {
    const { trial, survey, fly, command } = await byHand()
    await fly('sortie')
    await trial.until(() => survey().surveyed > 0.1)
    await command('sortie', 'return')
    const { rendezvous, surveyed } = survey()
    expect(rendezvous).toBeNull()
    await trial.until(() => trial.phase === 'ready')
    expect(survey()).toMatchObject({ surveyed: expect.closeTo(surveyed, 1), trips: { 0: { status: 'interrupted' } } })
    expect(labels(survey())).toContain('Upload it again')
  })

  it('take a survey up in the middle', async () => {
    const { trial, survey, fly } = await byHand(undefined, ({ world, plan }) => {
      world.ugvs[0].body.position = world.environment.frame.toLocal(takeoffOf(plan.sorties[1]))
    })
    await fly('sortie', 1)
    const isBefore = ({ kind, index }) => {
      const drive = trial.plan.drives[index]
      return kind === 'sortie' ? index === 0 : drive.sortie === 0 || (drive.sortie === 1 && drive.kind === 'ride')
    }
    const { trips } = survey()
    expect(trips[1].status).toBe('underway')
    expect(trips.filter(({ status }) => status === 'skipped')).toEqual(trips.filter(isBefore))
  })

  it("send a truck's driver by coordinates", async () => {
    const { trial, survey, fly } = await byHand(
      ({ settings }) => (settings.ugv = UGV_PRESETS.truck),
      ({ world }) => world.inject({ vehicle: 'ugv', linkCut: true }),
    )
    await fly('sortie')
    expect(survey().steps[1].text).toContain('Stay parked')
    await trial.until(() => trial.phase === 'surveying')
    expect(survey().steps[1].text).toMatch(/^Drive to the landing of sortie 1, at \d+\.\d{6}, \d+\.\d{6}/)
  })
})

describe('the protections of a conducted flight', () => {
  it('check the parameters, warn of a Return without them, and offer them', async () => {
    const { trial, survey, upload, command } = await byHand()
    expect(survey().setup).toBeNull()
    await upload('sortie')
    expect(survey().setup.failures.map(({ name }) => name)).toContain('Return')
    await command('sortie', 'start')
    expect(survey().returnWarning).toContain('not set up for this plan')
    void trial.station.setup.applyChanges()
    await trial.until(() => survey().setup.failures.length === 0)
    expect([survey().returnWarning, trial.world.uav.autopilot.parameter('RALLY_INCL_HOME')]).toEqual([null, 0])
  })

  it('carry a doubt of the gauge into the air', async () => {
    const { trial, world, survey, fly } = await byHand(
      ({ settings }) => (settings.uav.recharge = { kind: 'swap', seconds: 9000 }),
      (trial) => trial.world.inject({ vehicle: 'uav', plainBattery: true, charge: 0.6 }),
    )
    await fly('sortie')
    await trial.until(() => trial.phase === 'surveying')
    expect(survey().estimatedBattery).toBeLessThan(world.uav.body.battery.fraction)
    expect(alarms(survey())).toContain('critical UAV 1: the battery may not last to the rendezvous.')
  })

  it('keep a rover off an aircraft that has landed without it', async () => {
    const { trial, world, survey, upload, fly, command } = await byHand()
    await upload('drive')
    await fly('sortie')
    await trial.until(() => survey().rendezvous?.uavInS < 15)
    const { expectedBattery } = survey().rendezvous
    await trial.until(() => trial.phase === 'ready')
    expect(Math.abs(world.uav.body.battery.fraction - expectedBattery)).toBeLessThan(0.03)
    expect(survey().steps[1]).toMatchObject({ text: expect.stringContaining('on the ground in its way'), actions: [] })
    await command('drive', 'start')
    await trial.wait(300)
    expect(alarms(survey())).toContain('critical UGV 2 is stopped: the aircraft is in its way.')
    expect(distance(world.ugvs[0].body.position, world.uav.body.position)).toBeGreaterThan(8)
  })
})

describe('the rendezvous', () => {
  it.each([undefined, asVtol])('agrees with the plan for an aircraft that keeps to it (%#)', async (vehicle) => {
    const { trial, world, survey, fly } = await byHand(vehicle)
    await fly('sortie')
    await trial.until(() => trial.phase === 'surveying')
    await fly('drive')
    await trial.until(() => survey().surveyed > 0.2)
    const [{ rendezvous }, predictedAtS] = [survey(), world.timeS]
    expect(alarms(survey())).toEqual([])
    await trial.until(() => !world.uav.body.airborne)
    expect(Math.abs(world.timeS - predictedAtS - rendezvous.uavInS)).toBeLessThan(25)
    expect(Math.abs(world.uav.body.battery.fraction - rendezvous.expectedBattery)).toBeLessThan(0.05)
    await trial.until(() => trial.phase === 'ready')
    expect(survey().trips[0].status).toBe('done')
  })

  it('warns of a weak battery while there is still more than the reserve', async () => {
    const { trial, world, survey, fly } = await byHand()
    world.inject({ vehicle: 'uav', drainFactor: 1.5 })
    await fly('sortie')
    await trial.until(() => alarms(survey()).includes('critical UAV 1: the battery may not last to the rendezvous.'))
    expect(world.uav.body.battery.fraction).toBeGreaterThan(0.5)
  })

  it('warns of a UGV that was never sent', async () => {
    const { trial, survey, fly } = await byHand()
    await fly('sortie')
    const { timeS } = touchdownOf(trial.plan.sorties[0])
    await trial.until(() => survey().planTimeS > timeS - 60)
    expect(alarms(survey())).toContain('critical UGV 2 will be late for the landing.')
  })
})
