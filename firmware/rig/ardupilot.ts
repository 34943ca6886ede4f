import { existsSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { common, minimal } from 'node-mavlink'
import { create, type Message } from '../../src/main/link/messages'
import { frame } from '../site'
import type { Pack } from './pack'
import { LOOPBACK } from './port'
import { Simulator, TRUTH_HZ, type Launch, type Place, type SimulatorOptions } from './simulator'

/** Not the station's id, so that nothing we send holds off the station failsafe. */
const SENDER = { systemId: 250, componentId: 1 }
const STREAMS = [common.SimState, common.SystemTime, common.BatteryStatus]
const VOLTAGE_STEP_V = 0.02

export interface ArduPilotModel {
  name: string
  /** ArduPilot's own parameter file for the model. */
  defaults: string
  parameters: Record<string, number>
}

export class ArduPilot extends Simulator {
  private drawnA = 0
  private shown = { voltageV: 0, hasRc: true }

  constructor(
    private readonly model: ArduPilotModel,
    options: SimulatorOptions,
  ) {
    super(options)
  }

  currentA(): number {
    return this.drawnA
  }

  feed({ voltageV }: Pack, hasRc: boolean): void {
    if (Math.abs(voltageV - this.shown.voltageV) < VOLTAGE_STEP_V && hasRc === this.shown.hasRc) return
    this.set('SIM_BATT_VOLTAGE', voltageV)
    if (hasRc !== this.shown.hasRc) this.set('SIM_RC_FAIL', hasRc ? 0 : 1)
    this.shown = { voltageV, hasRc }
  }

  protected launch(place: Place): Launch {
    const { folder, speedup, systemId, port } = this.options
    const parameters = Object.entries({ ...this.model.parameters, SYSID_THISMAV: systemId })
    writeFileSync(join(folder, 'airframe.parm'), parameters.map(([name, value]) => `${name} ${value}\n`).join(''))
    this.shown.voltageV = 0
    const { lat, lon } = frame.toLatLon(place)
    const settings = {
      model: this.model.name,
      speedup,
      instance: systemId,
      home: `${lat},${lon},${place.amslM},90`,
      defaults: `${this.defaultsPath()},airframe.parm`,
      serial0: `udpclient:${LOOPBACK}:${port}`,
      serial1: `udpclient:${LOOPBACK}:${port + 1}`,
    }
    return { words: Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)]) }
  }

  protected read(message: Message): void {
    if (message instanceof minimal.Heartbeat && !this.truth) this.requestStreams()
    if (message instanceof common.BatteryStatus) this.drawnA = Math.max(message.currentBattery / 100, 0)
    if (message instanceof common.SimState) {
      const { latInt, lonInt, alt, vn, ve, vd } = message
      const point = frame.toLocal({ lat: latInt / 1e7, lon: lonInt / 1e7 })
      this.truth = { ...point, amslM: alt, northMps: vn, eastMps: ve, downMps: vd }
    }
  }

  private defaultsPath(): string {
    const beside = dirname(this.options.binary)
    const paths = [beside, join(beside, '../../../Tools/autotest/default_params')]
    const path = paths.map((folder) => join(folder, this.model.defaults)).find(existsSync)
    if (!path) throw new Error(`${this.model.defaults} is neither beside the binary nor in its source tree.`)
    return path
  }

  private requestStreams(): void {
    const order = { targetSystem: this.options.systemId, command: common.MavCmd.SET_MESSAGE_INTERVAL }
    for (const { MSG_ID } of STREAMS)
      this.truthPort.send(create(common.CommandLong, { ...order, _param1: MSG_ID, _param2: 1e6 / TRUTH_HZ }), SENDER)
  }

  private set(paramId: string, paramValue: number): void {
    const fields = { targetSystem: this.options.systemId, paramId, paramValue, paramType: common.MavParamType.REAL32 }
    this.truthPort.send(create(common.ParamSet, fields), SENDER)
  }
}
