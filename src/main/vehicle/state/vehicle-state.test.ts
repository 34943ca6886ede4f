import { common, standard } from 'node-mavlink'
import { expect, it } from 'vitest'
import { Px4Mode } from './modes'
import { rig } from '../testing/rig'

const { PREARM_CHECK } = common.MavSysStatusSensor

it('asks for the version until it has it, and again after a restart', async () => {
  const { clock, autopilot, vehicle } = await rig()
  let minor = 5
  autopilot.intercept = ({ command, _param1 }) =>
    command === common.MavCmd.REQUEST_MESSAGE &&
    _param1 === standard.AutopilotVersion.MSG_ID &&
    !autopilot.send(standard.AutopilotVersion, {
      flightSwVersion: 0x040007ff | (minor << 16),
      uid: 0xabcn,
      capabilities: 0n,
    })
  await clock.advance(4000)
  expect(vehicle.state).toMatchObject({ boots: 0, firmwareVersion: { major: 4, minor: 5, patch: 7 } })
  expect(vehicle.state.hardwareId).toBe('0000000000000abc')
  minor = 7
  autopilot.reboot()
  await clock.advance(6000)
  expect(vehicle.state).toMatchObject({ boots: 1, firmwareVersion: { minor: 7 } })
})

it.each([
  ['copter', 0, PREARM_CHECK, PREARM_CHECK, true],
  ['copter', 0, PREARM_CHECK, 0, false],
  ['copter', 0, 0, 0, null],
  ['px4', Px4Mode.HOLD, 0, PREARM_CHECK, true],
  ['px4', Px4Mode.HOLD, 0, 0, false],
  ['px4', Px4Mode.LAND, 0, 0, null],
])(
  'reads whether %s can arm in mode %i from enabled %i and health %i',
  async (firmware, mode, enabled, health, expected) => {
    const { clock, autopilot, vehicle } = await rig(firmware)
    autopilot.mode = mode
    await clock.advance(1500)
    autopilot.send(common.SysStatus, { onboardControlSensorsEnabled: enabled, onboardControlSensorsHealth: health })
    await clock.advance(20)
    expect(vehicle.state.isArmable).toBe(expected)
  },
)

it('marks where a chunk of a long text was lost', async () => {
  const { clock, autopilot, vehicle } = await rig('px4')
  const texts = []
  vehicle.onText = ({ text }) => texts.push(text)
  autopilot.send(common.StatusText, { id: 3, chunkSeq: 0, text: 'a'.repeat(50) })
  autopilot.send(common.StatusText, { id: 3, chunkSeq: 2, text: 'end\t' })
  await clock.advance(100)
  expect(texts).toEqual([`${'a'.repeat(50)}...end`])
})
