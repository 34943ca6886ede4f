import { common } from 'node-mavlink'
import type { Telemetry, VehicleCommand } from '@shared/fleet'
import { Failure } from '../failure'
import type { MissionRecord } from '../missions/mission-record'
import type { VehicleState } from '../state/vehicle-state'
import { Pilot } from './pilot'

const DONE: Record<VehicleCommand['kind'], string> = {
  arm: 'Armed.',
  disarm: 'Disarmed.',
  start: 'The mission has started.',
  pause: 'Paused.',
  resume: 'The mission has resumed.',
  goTo: 'Going there.',
  return: 'Returning.',
  land: 'Landing.',
}

/** Carries out an operator's command, and resolves to the words for its success. */
export async function obey(
  command: VehicleCommand,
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

/** Firmware forgets the mission's speed on leaving it, and the battery and the photos were planned for that speed. */
async function resume(pilot: Pilot, record: MissionRecord): Promise<string> {
  const speed = record.lastPassed(common.MavCmd.DO_CHANGE_SPEED)
  await pilot.enter('mission')
  try {
    if (speed) await pilot.changeSpeed(speed.params)
    return DONE.resume
  } catch (error) {
    if (!(error instanceof Failure) || error.outcome === 'cancelled') throw error
    return `The mission has resumed, but perhaps not at its planned speed. ${error.message}`
  }
}

function altitudeFor({ position, heightM }: Telemetry, wantedHeightM: number | undefined): number {
  if (!position) throw new Failure('blocked', 'The vehicle is not reporting its position.')
  return wantedHeightM === undefined || heightM === null ? position.altM : position.altM - heightM + wantedHeightM
}
