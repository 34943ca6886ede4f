import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { common, minimal } from 'node-mavlink'
import { create, type Message } from '../../src/main/link/messages'
import { frame } from '../site'
import { PACK, type Pack } from './pack'
import { LOOPBACK } from './port'
import { Simulator, TRUTH_HZ, type Launch, type Place, type SimulatorOptions } from './simulator'

const STREAMS = ['HIL_STATE_QUATERNION', 'HIL_ACTUATOR_CONTROLS', 'SYSTEM_TIME']
/** The slow rate is PX4's default for a telemetry radio. */
const BYTES_PER_S = { slow: 1200, fast: 40_000 }
const NO_CELL = 0xffff

/** It happens on a busy computer, and is no fault of Oxturn's. */
export const SENSORS_STALLED = 'The simulated sensors stalled.'

export interface Px4Model {
  name: string
  /** SIH has no electrical model. These are each output's watts at full thrust. */
  fullPowerW: number[]
  parameters: Record<string, number>
}

/** PX4 with SIH. Its own battery simulator refills at each disarming, so our pack speaks MAVLink to it instead. */
export class Px4 extends Simulator {
  private powerW = 0
  private hasBooted = false

  constructor(
    private readonly model: Px4Model,
    options: SimulatorOptions,
  ) {
    super(options)
  }

  currentA({ voltageV }: Pack): number {
    return this.isArmed ? this.powerW / voltageV : 0
  }

  feed({ charge, voltageV, currentA }: Pack, hasRc: boolean): void {
    const { systemId } = this.options
    const cellMv = Math.round((1000 * voltageV) / PACK.cells)
    const battery = create(common.BatteryStatus, {
      voltages: Array.from({ length: 10 }, (_, cell) => (cell < PACK.cells ? cellMv : NO_CELL)),
      currentBattery: Math.round(100 * currentA),
      currentConsumed: Math.round(1000 * PACK.capacityAh * (1 - charge)),
      batteryRemaining: Math.round(100 * charge),
    })
    const sender = { systemId, componentId: minimal.MavComponent.BATTERY }
    this.truthPort.send(battery, sender)
    if (hasRc) this.truthPort.send(create(common.ManualControl, { target: systemId, z: 500 }), sender)
  }

  protected launch(place: Place): Launch {
    const { binary, folder, speedup, systemId } = this.options
    this.hasBooted = false
    this.writeScripts()
    const { lat, lon } = frame.toLatLon(place)
    const parameters = Object.entries(this.model.parameters).map(([name, value]) => [`PX4_PARAM_${name}`, value])
    return {
      words: ['-d', '-i', String(systemId - 1), '-s', join(folder, 'start.sh'), join(dirname(binary), '..', 'etc')],
      env: {
        ...Object.fromEntries(parameters),
        PATH: `${folder}:${process.env.PATH}`,
        PX4_SIM_MODEL: this.model.name,
        PX4_SIMULATOR: 'sihsim',
        PX4_SIM_SPEED_FACTOR: String(speedup),
        PX4_HOME_LAT: String(lat),
        PX4_HOME_LON: String(lon),
        PX4_HOME_ALT: String(place.amslM),
      },
    }
  }

  protected read(message: Message): void {
    if (message instanceof common.HilActuatorControls) {
      const watts = this.model.fullPowerW.map((fullW, output) => fullW * Math.max(message.controls[output], 0) ** 1.5)
      this.powerW = watts.reduce((sum, each) => sum + (each || 0))
    }
    if (message instanceof common.HilStateQuaternion) {
      const { lat, lon, alt, vx, vy, vz } = message
      const point = frame.toLocal({ lat: lat / 1e7, lon: lon / 1e7 })
      this.truth = { ...point, amslM: alt / 1000, northMps: vx / 100, eastMps: vy / 100, downMps: vz / 100 }
    }
  }

  protected override hear(line: string): void {
    super.hear(line)
    if (line.includes('Ready for takeoff')) this.hasBooted = true
    if (this.hasBooted && line.includes('No valid data from Baro')) throw new Error(SENSORS_STALLED)
  }

  private writeScripts(): void {
    const { folder, port, isLinkSlow } = this.options
    // PX4's start-up would stretch its link-loss timeout by the speed-up.
    writeFileSync(join(folder, 'start.sh'), 'unset PX4_SIM_SPEED_FACTOR\n. etc/init.d-posix/rcS\n')
    // The start-up finds this on the PATH before PX4's own, which opens five links.
    const link = (ours: number, bytesPerS: number): string =>
      `mavlink start -u ${ours + 2} -o ${ours} -t ${LOOPBACK} -r ${bytesPerS}`
    const lines = [
      // A board's log, not the simulator's far larger one.
      'param set SDLOG_PROFILE 1',
      link(port, isLinkSlow ? BYTES_PER_S.slow : BYTES_PER_S.fast),
      `${link(port + 1, BYTES_PER_S.fast)} -m custom`,
      ...STREAMS.map((name) => `mavlink stream -u ${port + 3} -s ${name} -r ${TRUTH_HZ}`),
    ]
    writeFileSync(join(folder, 'px4-rc.mavlink'), `${lines.join('\n')}\n`)
  }
}
