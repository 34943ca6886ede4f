import { describe, expect, it } from 'vitest'
import { courseBetween } from '@shared/geo/earth'
import { driveMission } from '@shared/mission/drive-mission'
import { sortieMission } from '@shared/mission/sortie-mission'
import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { multirotorSite, vtolSite } from '@shared/plan/verify/testing/sites'
import { FakeClock } from '../../link/testing/fake-clock'
import { FakeRadio } from '../../link/testing/fake-radio'
import { World } from '../../simulator/world'
import { LABEL } from '../../vehicle/testing/missions'
import { Fleet } from './fleet'

const [UAV, UGV] = ['1:1', '1:2']

/** A planned site, and the simulator's two vehicles on one radio that loses a tenth of its frames. */
async function scene(site, autopilot) {
  const { sketch, flights } = site()
  const { project } = sketch
  const { settings } = project
  Object.assign(settings, { uav: { ...settings.uav, autopilot }, ugv: { ...settings.ugv, autopilot } })
  const plan = sketch.plan(flights)
  const world = new World({ uav: settings.uav, ugv: settings.ugv, ugvStarts: plan.ugvStarts })
  const clock = new FakeClock()
  const radio = Object.assign(new FakeRadio(clock), { loss: 0.1, delayMs: 50 })
  for (const vehicle of world.vehicles) {
    vehicle.radio.listeners.add((bytes) => radio.toStation(bytes))
    radio.receivers.add((frame) => vehicle.radio.fromStation(frame))
  }
  clock.every(50, () => world.advance(0.05))
  const events = { fleetChanged() {}, trackExtended() {} }
  const fleet = new Fleet({ events, recordingFolder: null, onArmedChange() {}, clock, transportFor: () => radio.open })
  fleet.connect('serial:radio', null)
  await clock.advance(8000)

  const status = (id) => fleet.getFleet().vehicles.find((vehicle) => vehicle.id === id)
  const accepted = async (answer) =>
    expect(await clock.until(answer)).toEqual({ outcome: 'accepted', text: expect.any(String) })
  return {
    project,
    plan,
    fleet,
    status,
    upload: (id, mission) => accepted(fleet.upload(id, mission, LABEL)),
    order: (id, kind, details) => accepted(fleet.command(id, { kind, ...details })),
    distanceM: (id, to) => courseBetween(status(id).telemetry.position, to).distanceM,
    async until(isOver) {
      world.setSpeedup(20)
      for (let polls = 0; !isOver(); polls++) {
        expect(polls, isOver.toString()).toBeLessThan(60)
        await clock.advance(500)
      }
      world.setSpeedup(1)
    },
  }
}

describe.each([
  ['an ArduPilot multirotor', multirotorSite, 'ardupilot'],
  ['an ArduPilot VTOL', vtolSite, 'ardupilot'],
  ['a PX4 multirotor', multirotorSite, 'px4'],
  ['a PX4 VTOL', vtolSite, 'px4'],
])('with %s', (_, site, autopilot) => {
  it('a sortie and a drive are uploaded, paused, resumed and meet', async () => {
    const { project, plan, fleet, status, upload, order, until, distanceM } = await scene(site, autopilot)
    await upload(UAV, sortieMission(project, plan, 0))
    await upload(UGV, driveMission(project, plan, 0))
    await order(UAV, 'start')
    await until(() => status(UAV).cameraOn)
    await order(UGV, 'start')
    for (const kind of ['pause', 'resume']) for (const id of [UAV, UGV]) await order(id, kind)
    await until(() => !status(UAV).telemetry.armed)
    for (const id of [UAV, UGV]) expect(distanceM(id, touchdownOf(plan.sorties[0]))).toBeLessThan(3)
    expect(status(UAV).mission.status).toBe('verified')
    expect(fleet.getFleet().alerts).toEqual([])
  })

  it('the aircraft goes to a point, and returns to land at home or at its rally point', async () => {
    const { project, plan, status, upload, order, until, distanceM } = await scene(site, autopilot)
    await upload(UAV, sortieMission(project, plan, 0))
    await order(UAV, 'start')
    await until(() => status(UAV).cameraOn)
    const to = plan.cells[1].b
    await order(UAV, 'goTo', { to })
    await until(() => distanceM(UAV, to) < 100)
    await order(UAV, 'return')
    await until(() => !status(UAV).telemetry.armed)
    const havens = [takeoffOf(plan.sorties[0]), touchdownOf(plan.sorties[0])]
    expect(Math.min(...havens.map((haven) => distanceM(UAV, haven)))).toBeLessThan(3)
  })
})
