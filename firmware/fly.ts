import { appendFileSync, openSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { ardupilotmega, common } from 'node-mavlink'
import { ROVER, type Vehicle } from './aircraft'
import type { Cell } from './cells'
import { jobFor } from './job'
import { SafePlaces } from './rig/safe-places'
import type { Simulator } from './rig/simulator'
import { Station } from './rig/station'
import { World, type Sample } from './rig/world'
import { Script } from './script'
import { frame } from './site'
import { Track } from './track'
import type { Result } from './verdict'

const SPEEDUP = Number(process.env.OXTURN_FIRMWARE_SPEEDUP ?? 10)
/** Oxturn retries in real time, so a speed-up makes each lost frame cost more. */
const LOSSY_SPEEDUP = 3
const PHOTOS = [ardupilotmega.CameraFeedback.MSG_ID, common.CameraImageCaptured.MSG_ID]
/** How long a landed aircraft is watched, and how long a survey may leave it standing. */
const RESTING_S = { landed: 20, stalled: 1000 }
const LONGEST_S = 3000
/** The simulator's floor lies below the site's ground here, so the flight cannot go on. */
const SUNK_AGL_M = -2

/** Flies one cell of the table, and leaves its transcript, true track and logs in the cell's folder. */
export function fly({ aircraft, scenario, folder, systemId }: Cell): Promise<Result> {
  const { project, ground, zone, chargerW, surveyAglM } = jobFor(aircraft, scenario)
  const station = new Station(folder)
  const strips = station.plan(project).cells.map(({ a, b }) => [frame.toLocal(a), frame.toLocal(b)] as const)
  const { link } = scenario
  const simulate = ({ variable, simulator }: Vehicle, name: string, systemId: number, port: number): Simulator => {
    const binary = resolve(process.env[variable] ?? '')
    const speedup = link ? Math.min(SPEEDUP, LOSSY_SPEEDUP) : SPEEDUP
    return simulator({ binary, folder: join(folder, name), systemId, port, speedup, isLinkSlow: link !== undefined })
  }
  const [uav, ugv] = [simulate(aircraft, 'uav', systemId, 15_000), simulate(ROVER, 'ugv', 2, 15_010)]
  const world = new World({ uav, ugv, ground, chargerW, link })
  const safePlaces = new SafePlaces(systemId)
  const reachM = 0.4 * aircraft.field.spacingM
  const track = new Track({ strips, reachM, surveyAglM, zone, safePlaces: () => safePlaces.points })
  const script = new Script(scenario.steps, { world, station, track })
  const [transcript, truth] = ['transcript.txt', 'truth.jsonl'].map((name) => openSync(join(folder, name), 'a'))
  const startMs = performance.now()
  let photos = 0
  let airborneAtS = 0

  const note = (who: string, text: string): void =>
    appendFileSync(transcript, `${world.timeS.toFixed(1).padStart(7)} ${who.padEnd(6)} ${text}\n`)
  uav.onText = (text) => note('uav', text)
  ugv.onText = (text) => note('ugv', text)
  station.onLine = (line) => {
    note('oxturn', line)
    script.hear(line)
  }
  world.radios.uav.onFrame = (heard) => {
    safePlaces.overhear(heard)
    if (PHOTOS.includes(heard.messageId)) photos++
  }
  station.fly(world.radios.uav.link, world.radios.ugv.link)

  const isOver = ({ timeS, aglM, charge }: Sample): boolean => {
    const restingS = timeS - Math.max(airborneAtS, script.lastStepS)
    if (timeS > LONGEST_S || aglM < SUNK_AGL_M || restingS > RESTING_S.stalled) return true
    if (track.isAirborne) return charge === 0
    if (station.exitCode !== undefined) return true
    return scenario.goal !== 'survey' && track.touchdowns.length > 0 && restingS > RESTING_S.landed
  }

  return new Promise((done) => {
    world.onSample = (sample) => {
      const landings = track.touchdowns.length
      track.add(sample)
      appendFileSync(truth, `${toJson(sample)}\n`)
      if (track.touchdowns.length > landings) note('truth', `Touchdown ${toJson(track.touchdowns[landings])}`)
      if (track.isAirborne) airborneAtS = sample.timeS
      const action = script.step(sample)
      if (action) note('script', action)
      if (!isOver(sample)) return
      const { touchdowns, isAirborne, lowestCharge, fromZoneM, coverage } = track
      const times = { simulatedS: sample.timeS, realS: (performance.now() - startMs) / 1000 }
      const progress = { stepsDone: script.stepsDone, exitCode: station.exitCode ?? null }
      done({ touchdowns, isAirborne, lowestCharge, fromZoneM, coverage, photos, ...progress, ...times })
    }
  })
}

function toJson(record: object): string {
  return JSON.stringify(record, (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value))
}
