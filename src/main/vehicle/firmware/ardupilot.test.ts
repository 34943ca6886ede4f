import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { gateOf } from '@shared/mission/gate'
import { sortieMission } from '@shared/mission/sortie-mission'
import { multirotorSite, vtolSite } from '@shared/plan/verify/testing/sites'
import { HOME } from '../testing/missions'
import { loaded, underway } from '../testing/orders'

/** Items count from 0, and ArduPilot's numbers from 1. */
async function flyingAt(firmware, { sketch, flights }, itemOf) {
  const mission = { ...sortieMission(sketch.project, sketch.plan(flights), 0, { gated: true }), home: HOME }
  const gate = { ...gateOf(mission), last: mission.items.length - 1 }
  const bench = await underway(firmware, mission)
  await bench.report({ currentSeq: itemOf(gate) + 1 })
  return { ...bench, gate, goneTo: (item) => `DO_SET_MISSION_CURRENT ${item + 1}` }
}

describe('a QuadPlane', () => {
  it('is waved off through the waypoints before its hold', async () => {
    const { order, steps, gate, goneTo } = await flyingAt('plane', vtolSite(), ({ last }) => last)
    await order('skipTo', { item: gate.hold })
    expect(steps()).toEqual([goneTo(gate.hold - 2)])
  })

  it('goes straight from its last hold to its first', async () => {
    const { order, steps, gate, goneTo } = await flyingAt('plane', vtolSite(), ({ lastHold }) => lastHold)
    await order('skipTo', { item: gate.hold })
    expect(steps()).toEqual([goneTo(gate.hold)])
  })

  it('resumes a descent at its landing item, which it flies on its rotors', async () => {
    const { order, steps, gate, goneTo } = await flyingAt('plane', vtolSite(), ({ landing }) => landing)
    await order('resume')
    expect(steps()[0]).toBe(goneTo(gate.last))
  })
})

describe('a Copter', () => {
  it('resumes a landing from the waypoint above it, so that it slows down again', async () => {
    const { order, steps, gate, goneTo } = await flyingAt('copter', multirotorSite(), ({ last }) => last)
    await order('pause')
    await order('resume')
    expect(steps().slice(0, 3)).toEqual(['mode 17.0', goneTo(gate.landing + 1), 'mode 3.0'])
  })

  it('is restarted only while disarmed', async () => {
    const { order, report, steps } = await loaded()
    expect(await order('reboot')).toMatchObject({ outcome: 'accepted' })
    await report({ armed: true })
    expect(await order('reboot')).toMatchObject({ outcome: 'blocked' })
    expect(steps()).toEqual(['PREFLIGHT_REBOOT_SHUTDOWN 1'])
  })

  it('has obeyed an order to restart if it does so without an ack', async () => {
    const { order, autopilot, vehicle } = await loaded()
    autopilot.intercept = ({ command, confirmation }) => {
      if (command !== common.MavCmd.PREFLIGHT_REBOOT_SHUTDOWN) return false
      if (confirmation === 0) autopilot.reboot()
      return true
    }
    expect([(await order('reboot')).outcome, vehicle.state.boots]).toEqual(['accepted', 1])
  })
})
