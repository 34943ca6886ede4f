import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { sortieMission } from '@shared/mission/sortie-mission'
import { SetupBench } from '../../station/testing/setup-bench'

const failures = ({ setup }) => setup.checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'pending')
const offered = (changes, name) => changes.find((change) => change.name === name && change.vehicle === 'UAV')
const parametersOf = ({ clock, uav }) => clock.until(uav.transfers.readParameters())
const listsOf = ({ clock, uav }) => clock.until(uav.transfers.readFenceAndRally())

function dataFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-setup-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

async function prepared(options) {
  const bench = await SetupBench.start(options)
  await bench.finish(bench.setup.applyChanges())
  return bench
}

describe.each([
  ['Copter', {}],
  ['Copter 4.7', { world: { ardupilotVersion: '4.7' } }],
  ['QuadPlane', { isVtol: true }],
  ['QuadPlane 4.7', { isVtol: true, world: { ardupilotVersion: '4.7' } }],
  ['PX4 multirotor', { uav: { autopilot: 'px4' } }],
  ['PX4 VTOL', { isVtol: true, uav: { autopilot: 'px4' } }],
])('%s with default parameters', (_, options) => {
  it('is fit to fly after one round of changes, and is put back as it was', async () => {
    const bench = await SetupBench.start(options)
    const { setup } = bench
    const found = await parametersOf(bench)
    expect(failures(bench)).not.toEqual([])
    expect(setup.restorations).toEqual([])

    await bench.finish(setup.applyChanges())
    expect([setup.problem, setup.changes, failures(bench)]).toEqual([null, [], []])
    expect(setup.checks.map(({ text }) => text).join()).not.toContain('has no parameter')
    await bench.uploadSortie(bench.plan)
    expect(setup.hasListsAboard).toBe(true)

    await bench.finish(setup.restoreLists())
    await bench.finish(setup.restoreParameters())
    expect([setup.problem, setup.restorations, setup.hasListsAboard]).toEqual([null, [], false])
    expect(await listsOf(bench)).toEqual({ fence: [], rally: [] })
    expect(await parametersOf(bench)).toEqual(found)
  })
})

describe('with the station gone', () => {
  async function activityAfterCut(bench) {
    bench.world.inject({ vehicle: 'uav', linkCut: true, forS: 20 })
    await bench.fly(24)
    return bench.uav.state.telemetry.activity
  }
  async function flying(options, seconds) {
    const bench = await prepared(options)
    await bench.uploadSortie(bench.plan)
    await bench.order({ kind: 'start' })
    await bench.fly(seconds)
    return bench
  }

  it.each([
    ['Copter', {}],
    ['QuadPlane', { isVtol: true }],
    ['PX4', { uav: { autopilot: 'px4' } }],
  ])('%s flies on in its mission, and returns from a pause', async (_, options) => {
    const bench = await flying(options, 35)
    expect(await activityAfterCut(bench)).toBe('mission')
    await bench.order({ kind: 'pause' })
    await bench.fly(2)
    expect(await activityAfterCut(bench)).toBe('returning')
  })

  it('a restarted station leaves the link free in flight', async () => {
    const bench = await flying({}, 8)
    bench.setup.forget()
    bench.setup.step({ ...bench, vehicles: [{ name: 'UAV', vehicle: bench.uav }] })
    expect(bench.setup.isBusy).toBe(false)
  })

  it('a QuadPlane returns from a hover', async () => {
    const bench = await flying({ isVtol: true }, 12)
    await bench.order({ kind: 'pause' })
    await bench.fly(2)
    expect([bench.uav.state.telemetry.mode, bench.setup.changes]).toEqual(['GUIDED', []])
    expect(await activityAfterCut(bench)).toBe('returning')
  })

  it('a QuadPlane flies on once it is back from GUIDED', async () => {
    const bench = await flying({ isVtol: true }, 45)
    await bench.order({ kind: 'goTo', to: bench.uav.state.telemetry.position })
    await bench.fly(2)
    expect(bench.setup.parameter(bench.uav, 'FS_LONG_ACTN')).toBe(1)
    await bench.order({ kind: 'resume' })
    await bench.fly(2)
    expect(await activityAfterCut(bench)).toBe('mission')
  })
})

describe('the memory', () => {
  it('offers the first values after a crash and a second survey', async () => {
    const bench = await prepared({ dataFolder: dataFolder() })
    const first = bench.setup.parameter(bench.uav, 'BATT_LOW_MAH')
    bench.project.settings.uav.reserve = 0.4
    await bench.restart()
    await bench.finish(bench.setup.applyChanges())
    bench.plan = undefined
    await bench.restart()
    expect(offered(bench.setup.restorations, 'BATT_LOW_MAH')).toMatchObject({ from: 2 * first, to: 0 })
  })

  it('leaves alone what the pilot has changed since, and restores one at a time', async () => {
    const bench = await prepared()
    const { setup, uav } = bench
    await bench.setByHand('BATT_LOW_MAH', 777)
    await bench.finish(setup.restoreParameters(['BATT_LOW_MAH', 'FENCE_ENABLE']))
    const values = ['BATT_LOW_MAH', 'FENCE_ENABLE', 'FS_GCS_ENABLE'].map((name) => setup.parameter(uav, name))
    expect(values).toEqual([777, 0, 1])
    expect(offered(setup.restorations, 'FS_GCS_ENABLE')).toMatchObject({ from: 1, to: 0 })
  })

  it("does not take one aircraft's changes for another's", async () => {
    const bench = await prepared({ dataFolder: dataFolder() })
    bench.uav.state.hardwareId = 'another board'
    await bench.restart()
    expect(offered(bench.setup.restorations, 'FS_GCS_ENABLE')).toBeUndefined()
  })

  it('lets nothing be changed that it cannot store', async () => {
    const folder = dataFolder()
    mkdirSync(join(folder, 'vehicle-setup.json'))
    const bench = await prepared({ dataFolder: folder })
    expect(bench.setup.problem).toContain('vehicle-setup.json')
    bench.setup.forget()
    await bench.settle()
    expect(offered(bench.setup.changes, 'BATT_LOW_MAH')).toMatchObject({ from: 0 })
  })
})

describe("the pilot's own fence and rally points", () => {
  async function loadOwn(bench, shiftDeg) {
    const { fence, rally } = sortieMission(bench.project, bench.plan, 0)
    const shifted = (items) => items.map((item) => ({ ...item, lon: item.lon + shiftDeg }))
    await bench.clock.until(bench.uav.transfers.writeFenceAndRally({ fence: shifted(fence), rally: shifted(rally) }))
    return listsOf(bench)
  }

  it('come back after a crash and a second survey', async () => {
    const bench = await SetupBench.start({ dataFolder: dataFolder() })
    const own = await loadOwn(bench, 1e-5)
    await bench.uploadSortie(bench.plan)
    await bench.restart()
    await bench.uploadSortie(bench.plan, 1)
    expect(await listsOf(bench)).not.toEqual(own)
    await bench.restart()
    await bench.finish(bench.setup.restoreLists())
    expect(await listsOf(bench)).toEqual(own)
  })

  it('are left alone if they were loaded after ours', async () => {
    const bench = await SetupBench.start()
    await bench.uploadSortie(bench.plan)
    const later = await loadOwn(bench, 2e-5)
    await bench.finish(bench.setup.restoreLists())
    expect([await listsOf(bench), bench.setup.hasListsAboard]).toEqual([later, false])
  })

  it('are not put back in flight, and nor is a parameter', async () => {
    const bench = await prepared()
    await bench.uploadSortie(bench.plan)
    await bench.order({ kind: 'start' })
    await bench.fly(8)
    await bench.finish(bench.setup.restoreLists())
    expect(bench.setup.hasListsAboard).toBe(true)
    await bench.finish(bench.setup.restoreParameters())
    expect(bench.setup.problem).toContain('It is flying.')
    expect(bench.setup.parameter(bench.uav, 'FS_GCS_ENABLE')).toBe(1)
  })
})

describe('the offers', () => {
  it('grow with a new plan, and do not shrink with the next', async () => {
    const bench = await prepared()
    const { plan } = bench
    const higher = structuredClone(plan)
    higher.sorties[0].legs[1].points[1].altM += 200
    bench.plan = higher
    await bench.settle()
    expect(offered(bench.setup.changes, 'FENCE_ALT_MAX').to).toBeGreaterThan(200)
    await bench.finish(bench.setup.applyChanges())
    bench.plan = plan
    await bench.settle()
    expect(bench.setup.changes).toEqual([])
  })

  it('are not applied to a value that has changed since they were made', async () => {
    const bench = await SetupBench.start()
    const releaseGripper = 32
    await bench.setByHand('FS_OPTIONS', releaseGripper)
    await bench.finish(bench.setup.applyChanges())
    expect(bench.setup.changes).toMatchObject([{ name: 'FS_OPTIONS', from: releaseGripper, to: releaseGripper + 15 }])
  })

  it('are the same over a link that loses a fifth of its frames', async () => {
    const bench = await SetupBench.start()
    const { changes } = bench.setup
    bench.radio.loss = 0.2
    await bench.restart()
    expect(bench.setup.changes).toEqual(changes)
  })
})
