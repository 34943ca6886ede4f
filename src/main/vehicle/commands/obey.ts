import { common } from 'node-mavlink'
import type { Telemetry } from '@shared/fleet'
import { Failure } from '../failure'
import type { MissionRecord } from '../missions/mission-record'
import type { VehicleState } from '../state/vehicle-state'
import type { Order } from './order'
import { Pilot } from './pilot'

const DONE: Record<Order['kind'], string> = {
  arm: 'Armed.',
  disarm: 'Disarmed.',
  start: 'The mission has started.',
  pause: 'Paused.',
  resume: 'The mission has resumed.',
  goTo: 'Going there.',
  return: 'Returning.',
  land: 'Landing.',
  skipTo: 'It has gone to that item.',
  divert: 'It is on its new way.',
  resetBattery: 'The battery gauge is reset.',
}

/** What firmware may forget on leaving a mission. The battery and the photos were planned for all of them. */
const SETTINGS: [purpose: string, command: common.MavCmd][] = [
  ['take its flight mode', common.MavCmd.DO_VTOL_TRANSITION],
  ['change speed', common.MavCmd.DO_CHANGE_SPEED],
  ['trigger the camera', common.MavCmd.DO_SET_CAM_TRIGG_DIST],
]

/** Carries out an order, and resolves to the words for its success. */
export async function obey(
  command: Order,
  state: VehicleState,
  record: MissionRecord,
  signal: AbortSignal,
): Promise<string> {
  const pilot = new Pilot(state, signal)
  if (command.kind === 'goTo') await pilot.goTo({ ...command.to, altM: altitudeFor(state.telemetry, command.heightM) })
  else if (command.kind === 'arm') await pilot.arm()
  else if (command.kind === 'disarm') await pilot.disarm()
  else if (command.kind === 'start') await start(pilot, state)
  else if (command.kind === 'resume') return resume(pilot, record)
  else if (command.kind === 'pause') await pilot.pause()
  else if (command.kind === 'skipTo') await pilot.skipTo(command.item)
  else if (command.kind === 'divert') await pilot.skipTo(0).then(() => pilot.enter('mission'))
  else if (command.kind === 'resetBattery') await pilot.resetBattery(command.fraction)
  else await pilot.enter(command.kind)
  return DONE[command.kind]
}

/** A refused start must not leave propellers turning under someone who believes that nothing happened. */
async function start(pilot: Pilot, state: VehicleState): Promise<void> {
  const wasArmed = state.telemetry.armed
  try {
    await pilot.start()
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    if (error.outcome === 'unanswered')
      throw new Failure('unanswered', `${error.message} It may have armed or set off.`)
    if (error.outcome === 'refused' && !wasArmed && state.telemetry.armed && !state.mayBeFlying) {
      await pilot.disarm().catch(() => Promise.reject(new Failure('refused', `${error.message} It is still armed.`)))
    }
    throw error
  }
}

async function resume(pilot: Pilot, record: MissionRecord): Promise<string> {
  const passed = SETTINGS.map(([purpose, command]) => ({ purpose, item: record.lastPassed(command) }))
  await pilot.enter('mission')
  try {
    for (const { purpose, item } of passed) {
      // Stopping a camera that has stopped would take one more photo.
      if (item && item.params.slice(0, 2).some(Boolean)) await pilot.repeat(purpose, item)
    }
    return DONE.resume
  } catch (error) {
    if (!(error instanceof Failure) || error.outcome === 'cancelled') throw error
    return `The mission has resumed, but perhaps not as planned. ${error.message}`
  }
}

function altitudeFor({ position, heightM }: Telemetry, wantedHeightM: number | undefined): number {
  if (!position) throw new Failure('blocked', 'The vehicle is not reporting its position.')
  return wantedHeightM === undefined || heightM === null ? position.altM : position.altM - heightM + wantedHeightM
}
