import { describe, expect, it } from 'vitest'
import { makePlan } from '@shared/plan/make-plan'
import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { farm, rectangle } from '@shared/plan/testing/farm'
import { UAV_PRESETS } from '@shared/project/presets'
import { calibrated, figuresOf } from '@shared/review'
import { gapProject } from '../../logs/analysis/gap-project'
import { examine } from '../../logs/examine'
import { LOG_DOCUMENTS } from '../../logs/export/documents'
import { joinLogs } from '../../logs/flight-log'
import { parseLog } from '../../logs/read/read-log'
import { fixAt, logOf, START_UNIX_S, tlogRecord } from '../../logs/testing/writers'
import { smallProject } from '../flight/testing/small-project'
import { Trial } from '../flight/testing/trial'

const planOf = (project) => makePlan(project, { iterations: 500 })
const examined = (bytes, planned = [], format = 'tlog') =>
  examine('<Log> & co', joinLogs([{ name: 'log', log: parseLog(format, [bytes]) }]), planned)

/** Flies a plan with an aircraft of these true figures. `usedWh` is the simulator's own account of each sortie. */
async function record(
  project,
  plan,
  { uav = project.settings.uav, until = (trial) => trial.isOver, keeps = () => true, speedup = 1 } = {},
) {
  const trial = new Trial({ ...project, settings: { ...project.settings, uav } }, plan)
  const { world } = trial
  const records = []
  for (const { radio } of world.vehicles) {
    radio.listeners.add(
      (frame) => keeps(world.timeS) && records.push(tlogRecord(START_UNIX_S + world.timeS / speedup, frame)),
    )
  }
  const usedWh = []
  let [lastWh, wasOn] = [0, false]
  trial.onTick = () => {
    const { motorsOn, battery } = world.uav.body
    if (motorsOn && !wasOn) usedWh.push(0)
    if (motorsOn) usedWh[usedWh.length - 1] += lastWh - battery.fraction * uav.batteryWh
    ;[lastWh, wasOn] = [battery.fraction * uav.batteryWh, motorsOn]
  }
  await trial.until(() => until(trial))
  await trial.wait(3)
  return { bytes: Buffer.concat(records), usedWh }
}

describe('a flight against its plan', () => {
  const project = smallProject()
  const plan = planOf(project)

  it.each([1, 20])(
    "gives each sortie's time, energy and landing, and no gaps, at %i times real time",
    async (speedup) => {
      const { bytes, usedWh } = await record(project, plan, { speedup })
      const { log } = examined(bytes, [{ project, plan }])
      expect(log.sorties.map(({ planned }) => planned.name)).toEqual(['Sortie 1', 'Sortie 2'])
      for (const [index, { durationS, energyWh, offUgvM, planned }] of log.sorties.entries()) {
        expect(Math.abs(energyWh / usedWh[index] - 1)).toBeLessThan(0.01)
        expect(Math.abs(durationS / planned.durationS - 1)).toBeLessThan(0.05)
        expect([offUgvM < 0.5, planned.crossTrack.rmsM < 1.5]).toEqual([true, true])
      }
      expect([log.isSpedUp, log.coverage.fraction, log.coverage.gaps]).toEqual([speedup > 1, 1, []])
    },
  )

  it('takes a break in the link for no gap in the photos, and says that the log has one', async () => {
    const { bytes } = await record(project, plan, { keeps: (timeS) => timeS < 75 || timeS > 90 })
    const { log } = examined(bytes, [{ project, plan }])
    expect([log.sorties[0].hasGap, log.coverage.gaps]).toEqual([true, []])
  })

  it('plans what was not flown, off the crop, even where no roads were known', async () => {
    const roadless = { ...project, site: { ...project.site, roads: [] } }
    const itsPlan = planOf(roadless)
    const { bytes } = await record(roadless, itsPlan, {
      until: (trial) => trial.situation.covered.fraction > 0.4,
    })
    const { log, coverage } = examined(bytes, [{ project: roadless, plan: itsPlan }])
    expect(log.coverage.fraction).toBeCloseTo(0.41, 1)
    const gaps = gapProject(roadless, coverage)
    expect(planOf(gaps).cells).toHaveLength(log.coverage.gaps.length)
    expect(gaps.site.roads).not.toEqual([])
  })

  it('is not held against a plan that it did not follow', async () => {
    const other = farm([rectangle(3000, 0, 300, 100)])
    const { log } = examined((await record(project, plan)).bytes, [{ project: other, plan: planOf(other) }])
    expect([log.against, log.coverage, log.sorties.length]).toEqual([null, null, 2])
  })
})

describe.each([
  ['multirotor', 1, 0],
  ['multirotor', 1, 4],
  ['vtol', 2, 3],
])('a %s whose true figures are 20%% off its profile (×%i field, %i m/s of wind)', (kind, scale, windMps) => {
  it.each([1.2, 0.8])('is measured in one flight well enough to price another within 3%% (×%f)', async (factor) => {
    const profile = { ...UAV_PRESETS[kind], reserve: 0.35, recharge: { kind: 'charge', powerW: 4000 } }
    const off = (figures, keys) => ({
      ...figures,
      ...Object.fromEntries(keys.map((key) => [key, figures[key] * factor])),
    })
    const truth = {
      ...off(profile, ['powerW', 'hoverPowerW', 'climbPowerW', 'takeoffS', 'landingS', 'turnS']),
      recharge: off(profile.recharge, ['powerW']),
      ...(profile.fixedWing && { fixedWing: off(profile.fixedWing, ['powerW', 'transitionWh']) }),
    }
    const projectOf = (uav, field, metres) =>
      farm([field], ({ settings }) => {
        Object.assign(settings, { uav, wind: { speedMps: windMps, fromDeg: 60 } })
        settings.survey.height = { by: 'altitude', metres }
      })
    const first = projectOf(profile, rectangle(0, 0, 400 * scale, 250 * scale), 70)
    const flown = { project: first, plan: planOf(first) }
    const { bytes } = await record(first, flown.plan, { uav: truth })
    const { calibration } = examined(bytes, [flown]).log
    expect(calibration.energyError).toBeLessThan(0.03)

    const second = projectOf(calibrated(profile, calibration), rectangle(0, 0, 230 * scale, 300 * scale), 50)
    const plan = planOf(second)
    const { usedWh } = await record(second, plan, { uav: truth })
    const plannedWh = takeoffOf(plan.sorties[0]).batteryWh - touchdownOf(plan.sorties[0]).batteryWh
    expect(Math.abs(plannedWh / usedWh[0] - 1)).toBeLessThan(0.03)
  })
})

it('measures the battery and the charger from a stop', async () => {
  const project = smallProject()
  const uav = { ...project.settings.uav, batteryWh: 66, recharge: { kind: 'charge', powerW: 1200 } }
  const { fits } = examined((await record(project, planOf(project), { uav })).bytes).log.calibration
  for (const figure of ['batteryWh', 'chargeW']) expect(fits[figure].value / figuresOf(uav)[figure]).toBeCloseTo(1, 1)
})

it('says what a log lacks, and leaves those figures as they were', () => {
  const { calibration } = examined(logOf('dataflash', [0, 1, 2].map(fixAt)), [], 'dataflash').log
  expect(calibration).toMatchObject({
    fits: {},
    energyError: null,
    lacking: { powerW: 'The log has no battery current.' },
  })
  expect(calibrated(UAV_PRESETS.multirotor, calibration)).toEqual(UAV_PRESETS.multirotor)
})

it("keeps a log's own text as text in every export", () => {
  const modes =
    'FMT, 9, 4, MODE, QM, TimeUS,Mode\nMODE, 40000000, =CMD()\nFMT, 8, 5, ERR, BB, Subsys,ECode\nERR, 6, 1\n'
  const flight = logOf(
    'dataflash-text',
    Array.from({ length: 300 }, (_, index) => fixAt(index)),
  )
  const found = examined(Buffer.concat([Buffer.from(modes), flight]), [], 'dataflash-text')
  const [report, kml, gpx, csv] = ['report', 'kml', 'gpx', 'csv'].map((format) => LOG_DOCUMENTS[format].write(found))
  for (const page of [report, kml, gpx])
    expect([page.includes('&lt;Log&gt; &amp; co'), page.includes('<Log>')]).toEqual([true, false])
  expect(report).toContain('Battery failsafe: code 1')
  expect(csv.trim().split('\r\n')).toHaveLength(301)
  expect(csv).toContain(`"'=CMD()"`)
})
