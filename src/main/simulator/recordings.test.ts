import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { common, minimal } from 'node-mavlink'
import { beforeAll, describe, expect, it } from 'vitest'
import { courseBetween } from '@shared/geo/earth'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { decodeMessage, readFrame, type Frame } from '../link/frame'
import { typeOf, type Message } from '../link/messages'
import { PX4_MULTIROTOR, PX4_VTOL } from './testing/flights'
import { action } from './testing/items'
import { Scene } from './testing/scene'

const DATA = process.env.OXTURN_TEST_DATA
const STATION = 255
const ARMED = minimal.MavModeFlag.SAFETY_ARMED
const MOST_LAG_S = 15

// ArduPilot's simulated vehicles, as profiles.
const wing = { ...UAV_PRESETS.vtol.fixedWing, speedMps: 25, turnRadiusM: 85, transitionM: 160 }
const RECORDED = {
  copter: { side: 'uav', uav: UAV_PRESETS.multirotor },
  quadplane: { side: 'uav', uav: { ...UAV_PRESETS.vtol, fixedWing: wing } },
  rover: { side: 'ugv', ugv: { ...UGV_PRESETS.rover, speedMps: 5 } },
}

interface Heard {
  timeS: number
  message: Message
}

function readRecording(folder: string, name: string) {
  const bytes = readFileSync(join(DATA, 'data', folder, `${name}.tlog`))
  const records: (Heard & { frame: Frame })[] = []
  for (let at = 0; at < bytes.length;) {
    const frame = readFrame(bytes, at + 8) as Frame
    const timeS = Number(bytes.readBigUInt64BE(at) - bytes.readBigUInt64BE(0)) / 1e6
    records.push({ timeS, frame, message: decodeMessage(frame) })
    at += 8 + frame.bytes.length
  }
  return records
}

/** Plays the station's frames to the simulator at their recorded times, and returns what each vehicle said. */
function replay(name: string): { real: Heard[]; simulated: Heard[] } {
  const { side, ...profiles } = RECORDED[name]
  const records = readRecording('ardupilot-sitl', name)
  const start = { lat: -35.363261, lon: 149.1652299, altM: 584.09 }
  const scene = new Scene({ ...profiles, ugvStarts: [start], slowBoot: true })
  const station = scene[side]
  const simulated: Heard[] = []
  const collect = () =>
    simulated.push(...station.heard.splice(0).map((message) => ({ timeS: scene.world.timeS, message })))
  for (const { timeS, frame } of records) {
    scene.runUntil(() => (collect(), scene.world.timeS >= timeS))
    if (frame.systemId === STATION) station.vehicle.radio.fromStation(frame)
  }
  // The simulated flight may end a little after the recording does.
  scene.runUntil(() => (collect(), scene.world.timeS >= records.at(-1).timeS + MOST_LAG_S))
  return { real: records.filter(({ frame }) => frame.systemId !== STATION), simulated }
}

const only = (heard: Heard[], ...types) => heard.filter(({ message }) => types.some((type) => message instanceof type))

function changes(heard: Heard[], type, stateOf: (message) => unknown) {
  const states = only(heard, type).map(({ timeS, message }) => ({ timeS, state: String(stateOf(message)) }))
  return states.filter(({ state }, index) => state !== states[index - 1]?.state)
}

describe.skipIf(!DATA).each(Object.keys(RECORDED))("against the recording of ArduPilot's %s", (name) => {
  let replayed: ReturnType<typeof replay>
  beforeAll(() => {
    replayed = replay(name)
  })
  const both = <T>(view: (heard: Heard[]) => T) => [view(replayed.simulated), view(replayed.real)]

  it('gives the same answers, field for field', () => {
    const { CommandAck, MissionRequest, MissionRequestInt, MissionAck, MissionCount, MissionItemInt } = common
    const [simulated, real] = both((heard) =>
      only(heard, CommandAck, MissionRequest, MissionRequestInt, MissionAck, MissionCount, MissionItemInt).map(
        ({ message }) => ({
          ...message,
          name: typeOf(message).MSG_NAME,
          // Home's altitude is an estimate, good to a few centimetres.
          ...(message instanceof MissionItemInt && message.seq === 0 && { z: Math.abs(Math.round(message.z)) }),
        }),
      ),
    )
    expect(real.length).toBeGreaterThan(25)
    expect(simulated).toEqual(real)
  })

  it.each([
    ['modes', minimal.Heartbeat, (beat) => [beat.type, beat.autopilot, beat.customMode, beat.baseMode & ~ARMED]],
    ['armings', minimal.Heartbeat, (beat) => beat.baseMode & ARMED],
    ['items reached', common.MissionItemReached, ({ seq }) => seq],
    ['current items', common.MissionCurrent, ({ seq }) => seq],
    ['landed states', common.ExtendedSysState, ({ landedState }) => landedState],
  ])('goes through the same %s, at about the same times', (_, type, stateOf) => {
    const [simulated, real] = both((heard) =>
      changes(
        heard.filter(({ timeS }) => timeS > 3),
        type,
        stateOf,
      ),
    )
    expect(simulated.map(({ state }) => state)).toEqual(real.map(({ state }) => state))
    const lagsS = real.map(({ timeS }, index) => Math.abs(simulated[index].timeS - timeS))
    expect(Math.max(...lagsS)).toBeLessThan(MOST_LAG_S)
  })

  it('stops within a metre of the same place', () => {
    const [simulated, real] = both((heard) => {
      const { lat, lon } = only(heard, common.GlobalPositionInt).at(-1).message
      return { lat: lat / 1e7, lon: lon / 1e7 }
    })
    expect(courseBetween(simulated, real).distanceM).toBeLessThan(1)
  })
})

describe.skipIf(!DATA)('against the recordings of PX4', () => {
  const { DO_SET_MISSION_CURRENT, MISSION_START, COMPONENT_ARM_DISARM } = common.MavCmd
  const COMPARED = [DO_SET_MISSION_CURRENT, MISSION_START, COMPONENT_ARM_DISARM]

  function answersIn(messages: Message[]) {
    return messages.flatMap((message) => {
      if (message instanceof common.MissionAck) return [`list ${message.missionType}: ${message.type}`]
      const isCompared = message instanceof common.CommandAck && COMPARED.includes(message.command)
      return isCompared ? [`command ${message.command}: ${message.result}`] : []
    })
  }

  it.each([
    ['vtol', PX4_VTOL, 5, 'command 300: 2'],
    ['abort-refused', PX4_MULTIROTOR, 46, 'command 224: 3'],
  ])('accepts and refuses the same uploads, armings and starts as in "%s"', (name, uav, untilS, refusal) => {
    const records = readRecording('px4-sitl', name).filter(({ timeS }) => timeS < untilS)
    const systemId = Math.min(...records.map(({ frame }) => frame.systemId))
    const real = records.filter(({ frame }) => frame.systemId === systemId)
    const { lat, lon, alt } = only(real, common.GlobalPositionInt)[0].message
    const scene = new Scene({ uav, ugvStarts: [{ lat: lat / 1e7, lon: lon / 1e7, altM: alt / 1000 }] })
    // One recording begins with an earlier flight's mission aboard.
    if (only(real, common.MissionCurrent)[0].message.total < 65_535) scene.uav.upload([action(common.MavCmd.NAV_DELAY)])
    scene.run(1)
    scene.uav.heard.length = 0
    const startS = scene.world.timeS
    for (const { timeS, message } of records.filter(({ message }) => message?.targetSystem === systemId)) {
      scene.runUntil(() => scene.world.timeS - startS >= timeS)
      scene.uav.send(Object.assign(message, { targetSystem: 1 }))
    }
    const answers = answersIn(real.map(({ message }) => message))
    expect(answers).toContain(refusal)
    expect(answersIn(scene.uav.heard)).toEqual(answers)
  })
})
