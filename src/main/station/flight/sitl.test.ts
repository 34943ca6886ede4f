import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, onTestFinished } from 'vitest'
import { makePlan } from '@shared/plan/make-plan'
import { at, farm, rectangle } from '@shared/plan/testing/farm'
import { UAV_PRESETS } from '@shared/project/presets'
import { Conductor } from '../../conductor/conductor'
import { Deputy } from '../../conductor/deputy'
import { newRecord } from '../../conductor/journal/record'
import { gapM, isMoving } from '../../conductor/places'
import { Fleet } from '../fleet/fleet'
import { Sitl } from './testing/sitl'

const folder = process.env.OXTURN_SITL
const speedup = Number(process.env.OXTURN_SITL_SPEEDUP ?? 5)
const QUIET = { LOG_BACKEND_TYPE: 0, TERRAIN_ENABLE: 0 }

/** The profiles are those of ArduPilot's own models, as `oxturn review` measures them. */
const AIRCRAFT = {
  Copter: {
    sitl: {
      binary: 'arducopter',
      model: ['+', 'copter.parm'],
      parameters: { ...QUIET, FS_THR_ENABLE: 0, BATT_CAPACITY: 3300 },
    },
    uav: { ...UAV_PRESETS.multirotor, batteryWh: 41.6, reserve: 0.3, powerW: 380, hoverPowerW: 355, climbPowerW: 400 },
    field: rectangle(0, 0, 400, 240),
  },
  QuadPlane: {
    sitl: {
      binary: 'arduplane',
      model: ['quadplane', 'quadplane.parm'],
      parameters: { ...QUIET, BATT_MONITOR: 4, BATT_CAPACITY: 3300 },
    },
    uav: {
      ...UAV_PRESETS.vtol,
      ...{ batteryWh: 41.6, reserve: 0.3, speedMps: 5, powerW: 495, hoverPowerW: 490, climbPowerW: 615 },
      fixedWing: {
        ...UAV_PRESETS.vtol.fixedWing,
        speedMps: 26,
        powerW: 180,
        turnRadiusM: 80,
        leadInM: 100,
        transitionM: 120,
        transitionS: 12,
        transitionWh: 1.6,
      },
    },
    field: rectangle(0, 0, 1200, 480),
  },
}

/** `meddle` is called at every step, and may give orders. */
async function fly({ sitl, uav, field }, meddle?) {
  const project = farm([field], ({ site, settings }) => {
    settings.uav = { ...uav, recharge: { kind: 'charge', powerW: 5000 } }
    settings.ugv.speedMps = 3
    settings.survey = { ...settings.survey, height: { by: 'altitude', metres: 40 }, spacingM: uav.fixedWing ? 40 : 20 }
    site.roads = [[at(-10, 500), at(-10, -10), at(600, -10)]]
    site.start = at(150, -10)
  })
  const plan = makePlan(project, { iterations: 20_000 })
  const aircraft = new Sitl({ folder, speedup, instance: 20, ...sitl })
  const rover = new Sitl({
    folder,
    speedup,
    instance: 21,
    binary: 'ardurover',
    model: ['rover', 'rover.parm'],
    parameters: { ...QUIET, SYSID_THISMAV: 2, FS_THR_ENABLE: 0 },
  })
  const events = { fleetChanged() {}, trackExtended() {} }
  const fleet = new Fleet({ events, recordingFolder: process.env.OXTURN_SITL_LOGS ?? null, onArmedChange() {} })
  onTestFinished(async () => void (await Promise.all([fleet.close(), aircraft.remove(), rover.remove()])))
  for (const vehicle of [aircraft, rover]) {
    vehicle.start(plan.ugvStarts[0])
    fleet.connect(vehicle.link, null)
  }
  const conductor = new Conductor({
    record: newRecord(project, plan),
    crew: fleet,
    replanner: async ({ project, ...options }) => makePlan(project, { ...options, iterations: 2000 }),
    links: () => [],
    wake() {},
  })
  const { operation } = conductor
  const deputy = new Deputy(conductor)
  const landingsM = []
  const breaches = new Set()
  let [said, flownS, lastS] = ['', 0, 0]

  while (operation.record.phase !== 'finished' && deputy.defeat === null) {
    await sleep(20)
    const wasInAir = operation.record.phase === 'landing'
    conductor.step()
    deputy.step()
    meddle?.(conductor, rover)
    const [above, below] = [operation.uav, operation.carrier.member?.vehicle].map((vehicle) => vehicle?.state.telemetry)
    const { phase, headline, problem } = conductor.conduct
    const news = `${headline}. ${problem ?? ''} ${above?.mode} ${above?.vtolState ?? ''}`
    if (news !== said)
      process.stderr.write(`${Math.round(operation.timeS)} s, battery ${operation.battery}: ${(said = news)}\n`)
    if (operation.isInAir) flownS += operation.timeS - lastS
    lastS = operation.timeS
    if (!above?.position || !below?.position || !operation.hasTheHelm) continue

    const apartM = gapM(above.position, below.position)
    if (above.armed && above.heightM < 30 && apartM < 10 && isMoving(below))
      breaches.add('the rover moved under the aircraft')
    if (wasInAir && !operation.isInAir) landingsM.push(apartM)
    // The stand-ins. A ride is a restart at its end, and the charger is a reset of the gauge.
    if (phase === 'riding' && isMoving(below)) await aircraft.stop()
    if (!aircraft.isRunning && operation.carrier.isParked) aircraft.start(below.position)
    if (phase === 'charging' && operation.battery < 0.99) conductor.obey({ kind: 'batteryFull' })
  }

  const plannedS = plan.sorties.reduce(
    (sum, { legs }) => sum + legs.at(-1).points.at(-1).timeS - legs[0].points[0].timeS,
    0,
  )
  const { lowestBattery } = conductor.conduct
  process.stderr.write(
    `${JSON.stringify({ landingsM, flownS, plannedS, lowestBattery, plans: operation.record.edition.number + 1 })}\n`,
  )
  expect([deputy.defeat, ...breaches]).toEqual([null])
  expect(landingsM.length).toBeGreaterThanOrEqual(3)
  expect(Math.max(...landingsM)).toBeLessThan(1.5)
  return { operation, flownS, plannedS }
}

describe.skipIf(!folder).each(Object.keys(AIRCRAFT))(
  "ArduPilot's own %s and Rover (set OXTURN_SITL to fly them)",
  { timeout: 3_600_000 },
  (name) => {
    it('fly a plan of three sorties or more', async () => {
      const { operation, flownS, plannedS } = await fly(AIRCRAFT[name])
      expect(operation.record.edition.number).toBe(0)
      expect(flownS / plannedS).toBeLessThan(1.1)
    })

    it('wait for a silent rover, pause, abort, and fly the rest', async () => {
      const script = [
        [
          ({ operation }) => operation.ledger.coverage.fraction > 0.04,
          (conductor) => conductor.obey({ kind: 'pause' }),
        ],
        [(_, sinceS) => sinceS > 12, (conductor) => conductor.obey({ kind: 'continue' })],
        [
          ({ operation }) => operation.ledger.coverage.fraction > 0.12,
          (conductor) => conductor.obey({ kind: 'abort' }),
        ],
        [
          ({ operation }) => operation.record.phase === 'returning' && operation.flight.left.arrivalS < 25,
          (_, rover) => rover.freeze(true),
        ],
        [({ operation }) => operation.record.phase === 'waiting', () => undefined],
        [(_, sinceS) => sinceS > 35, (_, rover) => rover.freeze(false)],
      ]
      let lastS = 0
      const { operation } = await fly(AIRCRAFT[name], (conductor, rover) => {
        if (!script[0]?.[0](conductor, conductor.operation.timeS - lastS)) return
        lastS = conductor.operation.timeS
        script.shift()[1](conductor, rover)
      })
      expect([script.length, operation.record.edition.number > 0]).toEqual([0, true])
    })
  },
)
