import { mkdtemp, rm, stat } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { common } from 'node-mavlink'
import type { Answer } from '@shared/fleet'
import { destination } from '@shared/geo/earth'
import { FakeClock } from '../../src/main/link/testing/fake-clock'
import { FakeRadio } from '../../src/main/link/testing/fake-radio'
import { Fleet } from '../../src/main/station/fleet/fleet'
import { FakeAutopilot } from '../../src/main/vehicle/testing/fake-autopilot'
import { HOME, LABEL, missionFor } from '../../src/main/vehicle/testing/missions'

const HOURS = 8
const SORTIES_PER_HOUR = 3
const SORTIE_MS = 3_600_000 / SORTIES_PER_HOUR

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc') as () => void

/** A day of uploads, sorties, chatter and lost links over a lossy radio, recorded, on a fake clock. */
export async function measureDay(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'oxturn-'))
  const clock = new FakeClock()
  const radio = Object.assign(new FakeRadio(clock), { loss: 0.05 })
  const uav = new FakeAutopilot(clock, radio, 'copter', 1)
  new FakeAutopilot(clock, radio, 'rover', 2)
  const ignore = (): void => undefined
  const fleet = new Fleet({
    events: { fleetChanged: ignore, trackExtended: ignore },
    recordingFolder: folder,
    onArmedChange: ignore,
    clock,
    transportFor: () => radio.open,
  })
  fleet.connect('serial:radio', null)
  clock.every(5000, () => uav.send(common.StatusText, { severity: 6, text: `Still here at ${clock.nowMs()}` }))
  clock.every(200, () => {
    // Strips of 400 m at 10 m/s.
    const bearingDeg = [0, 178][Math.floor(clock.nowMs() / 40_000) % 2]
    if (uav.airborne) Object.assign(uav.position, destination(uav.position, { distanceM: 2, bearingDeg }))
  })

  async function succeed(request: Promise<Answer>): Promise<void> {
    const { outcome, text } = await clock.until(request)
    if (outcome !== 'accepted') throw new Error(text)
  }

  const megabytes: string[] = []
  for (let sortie = 1; sortie <= HOURS * SORTIES_PER_HOUR; sortie++) {
    await clock.advance(20_000)
    await succeed(fleet.upload('1:1', missionFor('copter', 152), LABEL))
    await succeed(fleet.command('1:1', { kind: 'start' }))
    uav.airborne = true
    await clock.advance(sortie * SORTIE_MS - clock.nowMs() - 10_000)
    radio.loss = 1
    await clock.advance(10_000)
    radio.loss = 0.05
    Object.assign(uav, { armed: false, airborne: false, position: { ...HOME } })
    // The puppets keep diaries, which are not the station's memory.
    radio.sent.length = uav.commands.length = 0
    if (sortie % SORTIES_PER_HOUR > 0) continue
    collectGarbage()
    const { heapUsed, external } = process.memoryUsage()
    megabytes.push(((heapUsed + external) / 1e6).toFixed(1))
  }

  const { links, recording } = fleet.getFleet()
  const trackPoints = fleet.getTrack('1:1').length
  await fleet.close()
  const { size } = await stat(recording.files[0])
  await rm(folder, { recursive: true })
  console.log(
    `Memory after each of ${HOURS} hours: ${megabytes.join(', ')} MB`,
    `(${links[0].receivedFrames} frames, ${trackPoints} track points, ${(size / 1e6).toFixed(0)} MB recorded)`,
  )
}
