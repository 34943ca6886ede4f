import { common } from 'node-mavlink'
import type { Telemetry } from '@shared/fleet'
import { Failure } from '../failure'
import type { Order } from './order'
import type { Pilot } from './pilot'

const { MavCmd: Cmd } = common

/** By the vehicle's clock. Its battery is reported each second, and it disarms by itself after ten. */
const IDLE_S = 2

const DONE: Record<Order['kind'], string> = {
  arm: 'Armed.',
  disarm: 'Disarmed.',
  idle: 'Its motors are idling.',
  start: 'The mission has started.',
  pause: 'Paused.',
  resume: 'The mission has resumed.',
  goTo: 'Going there.',
  return: 'Returning.',
  land: 'Landing.',
  skipTo: 'It has gone to that item.',
  divert: 'It is on its new way.',
  resetBattery: 'The battery gauge is reset.',
  reboot: 'It is restarting.',
}

/** What firmware may forget on leaving a mission. The battery and the photos were planned for all of them. */
const SETTINGS: [purpose: string, command: common.MavCmd][] = [
  ['take its flight mode', Cmd.DO_VTOL_TRANSITION],
  ['change speed', Cmd.DO_CHANGE_SPEED],
  ['trigger the camera', Cmd.DO_SET_CAM_TRIGG_DIST],
]

/** Carries out an order, and resolves to the words for its success. */
export async function obey(order: Order, pilot: Pilot): Promise<string> {
  const remark = await carryOut(order, pilot)
  return remark ?? DONE[order.kind]
}

function carryOut(order: Order, pilot: Pilot): Promise<string | undefined> | Promise<void> {
  switch (order.kind) {
    case 'arm':
      return arm(pilot)
    case 'disarm':
      return pilot.setArmed(false)
    case 'idle':
      return idle(pilot)
    case 'start':
      return startOrDisarm(pilot)
    case 'resume':
      return resume(pilot)
    case 'pause':
    case 'return':
      return pilot.adapter[order.kind](pilot)
    case 'divert':
      return pilot.adapter.divert(pilot)
    case 'land':
      return pilot.enter('land')
    case 'goTo':
      return pilot.goTo({ ...order.to, altM: altitudeFor(pilot.state.telemetry, order.heightM) })
    case 'skipTo':
      return pilot.skipTo(order.item)
    case 'resetBattery':
      return pilot.resetBattery(order.fraction)
    case 'reboot':
      return reboot(pilot)
  }
}

/** Never in the mode that it was left in: a QuadPlane or a rover armed in AUTO sets off at once. */
async function arm(pilot: Pilot): Promise<void> {
  await pilot.enter('ready')
  await pilot.setArmed(true)
}

/** A refused start must not leave propellers turning under someone who believes that nothing happened. */
async function startOrDisarm(pilot: Pilot): Promise<void> {
  const { state } = pilot
  const wasArmed = state.telemetry.armed
  try {
    await start(pilot)
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    if (error.outcome === 'unanswered')
      throw new Failure('unanswered', `${error.message} It may have armed or set off.`)
    if (error.outcome === 'refused' && !wasArmed && state.telemetry.armed && !state.mayBeFlying) {
      await pilot
        .setArmed(false)
        .catch(() => Promise.reject(new Failure('refused', `${error.message} It is still armed.`)))
    }
    throw error
  }
}

async function armForMission(pilot: Pilot): Promise<void> {
  // Leaving AUTO also makes Copter drop the old take-off height and speeds, and lets a finished rover start again.
  await pilot.enter('ready')
  await pilot.adapter.prepareStart(pilot)
  if (!pilot.state.telemetry.armed) await pilot.setArmed(true)
}

async function idle(pilot: Pilot): Promise<void> {
  await armForMission(pilot)
  const untilS = pilot.state.uptimeS + IDLE_S
  await pilot.confirm('idle its motors', () => pilot.state.uptimeS >= untilS)
}

async function start(pilot: Pilot): Promise<void> {
  const { state, adapter } = pilot
  await armForMission(pilot)
  state.forgetMissionProgress()
  await adapter.start(pilot)
  await pilot.confirm('start the mission', () => state.telemetry.armed && state.telemetry.activity === 'mission')
}

/** Resolves to a remark if a setting could not be restored. */
async function resume(pilot: Pilot): Promise<string | undefined> {
  const passed = SETTINGS.map(([purpose, command]) => ({ purpose, item: pilot.mission.lastPassed(command) }))
  await pilot.adapter.resume(pilot)
  try {
    for (const { purpose, item } of passed) {
      // Stopping a camera that has stopped would take one more photo.
      if (item?.params.slice(0, 2).some(Boolean)) await pilot.send({ purpose, id: item.command, params: item.params })
    }
    return undefined
  } catch (error) {
    if (!(error instanceof Failure) || error.outcome === 'cancelled') throw error
    return `The mission has resumed, but perhaps not as planned. ${error.message}`
  }
}

/** A vehicle may restart before its ack has left, and the restart that it is then seen to make ends the command. */
async function reboot(pilot: Pilot): Promise<void> {
  const { boots } = pilot.state
  const autopilot = 1
  try {
    await pilot.send({ purpose: 'restart', id: Cmd.PREFLIGHT_REBOOT_SHUTDOWN, params: [autopilot] })
  } catch (error) {
    if (pilot.state.boots === boots) throw error
  }
}

function altitudeFor({ position, heightM }: Telemetry, wantedHeightM: number | undefined): number {
  if (!position) throw new Failure('blocked', 'The vehicle is not reporting its position.')
  return wantedHeightM === undefined || heightM === null ? position.altM : position.altM - heightM + wantedHeightM
}
