import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { chosen, testStation } from '../testing/test-station'

const { sketch, flights } = multirotorSite()
const { project } = sketch
project.settings.search.seconds = 0
const plan = sketch.plan(flights)
const slower = { ...project.settings, ugv: { ...project.settings.ugv, speedMps: 1 } }

const square = (lon, lat) =>
  JSON.stringify({
    type: 'Polygon',
    coordinates: [
      [
        [lon, lat],
        [lon + 0.002, lat],
        [lon + 0.002, lat + 0.002],
        [lon, lat + 0.002],
        [lon, lat],
      ],
    ],
  })

async function opened() {
  const station = testStation()
  return { ...station, ...station.requests, planId: await station.openPlanned(project, plan) }
}

describe('a saved plan', () => {
  it('is offered as it is, with its returns planned, once the verifier accepts it', async () => {
    const { getWorkspace } = await opened()
    expect(getWorkspace()).toMatchObject({ planning: { status: 'idle' }, offered: { outdated: false } })
    const sorties = plan.sorties.map((sortie) => ({ ...sortie, failsafe: expect.any(Object) }))
    expect(getWorkspace().offered.plan.sorties).toEqual(sorties)
  })

  it('is never offered when it breaks a rule, and is made again', async () => {
    const station = testStation()
    const offered = []
    station.subscribe((name, change) => name === 'workspaceChanged' && change.offered && offered.push(change.offered))
    await station.openPlanned({ ...project, settings: slower }, plan)
    expect(station.warnings).toEqual([expect.stringContaining('The saved plan failed its check')])
    expect(offered.length).toBeGreaterThan(0)
    expect(offered.map((each) => each.plan.durationS)).not.toContain(plan.durationS)
  })
})

describe('planning', () => {
  it('keeps the best plan so far when cancelled, and hears no more of that solver', async () => {
    const { startPlanning, cancelPlanning, getWorkspace, solvers } = await opened()
    await startPlanning()
    solvers[0].onReport({ kind: 'plan', plan: { ...plan, durationS: 2 } })
    cancelPlanning()
    solvers[0].onReport({ kind: 'plan', plan: { ...plan, durationS: 1 } })
    solvers[0].onExit()
    expect(solvers[0].killed).toBe(true)
    expect(getWorkspace()).toMatchObject({ planning: { status: 'idle' }, offered: { plan: { durationS: 2 } } })
  })

  it('reports a solver that dies', async () => {
    const { startPlanning, getWorkspace, solvers } = await opened()
    await startPlanning()
    solvers[0].onExit()
    expect(getWorkspace().planning).toMatchObject({
      cause: 'fault',
      message: expect.stringContaining('solver stopped'),
    })
  })

  it('tells an infeasible project from a fault', async () => {
    const { edit, getWorkspace, solvers } = await opened()
    await edit({ kind: 'settings', settings: { ...slower, uav: { ...slower.uav, batteryWh: 1 } } })
    solvers[0].run()
    expect(getWorkspace()).toMatchObject({ planning: { cause: 'infeasible' }, offered: { outdated: true } })
  })
})

describe('files', () => {
  it('opens fields with the current settings, and drops the old plan', async () => {
    const { edit, openFiles, getWorkspace } = await opened()
    await edit({ kind: 'settings', settings: slower })
    await openFiles([chosen('north.field.geojson', square(9, 48))])
    expect(getWorkspace()).toMatchObject({ project: { name: 'north.field', settings: slower }, offered: null })
  })

  it('leaves everything as it was after a bad file or edit', async () => {
    const { openFiles, importLayer, edit, getWorkspace } = await opened()
    const before = getWorkspace()
    const farTile = chosen('N10E010.hgt', new Uint8Array(1201 * 1201 * 2).fill(1))
    await expect(openFiles([chosen('broken.oxturn', '{')])).rejects.toThrow('broken.oxturn')
    await expect(importLayer('roads', [chosen('a.geojson', square(8, 47))])).rejects.toThrow('no lines')
    await expect(importLayer('terrain', [farTile])).rejects.toThrow('does not reach the site')
    await expect(edit({ kind: 'remove', shape: { kind: 'hole', index: 0, hole: 3 } })).rejects.toThrow('no longer')
    expect(getWorkspace()).toBe(before)
  })

  it('adds zones to those that it has, and loses no edit made during an import', async () => {
    const { importLayer, edit, getWorkspace } = await opened()
    const zone = (lon) => importLayer('noFlyZones', [chosen('zone.geojson', square(lon, 47.1))])
    await Promise.all([zone(8), zone(8.1), edit({ kind: 'settings', settings: slower })])
    expect(getWorkspace().project.site.noFlyZones).toHaveLength(2)
    expect(getWorkspace().project.settings).toEqual(slower)
  })

  it('exports the missions of a current plan only', async () => {
    const { exportPlan, saveProject, edit, cancelPlanning, planId } = await opened()
    const names = Object.keys(unzipSync(Buffer.from(exportPlan(planId).base64, 'base64')))
    expect(names).toEqual(expect.arrayContaining(['project.oxturn', 'uav-02.waypoints', 'ugv-01.plan']))
    expect(() => exportPlan(planId + 1)).toThrow('replaced')
    await edit({ kind: 'settings', settings: slower })
    expect(() => exportPlan(planId)).toThrow('under way')
    cancelPlanning()
    expect(() => exportPlan(planId)).toThrow('has changed')
    expect(JSON.parse(atob((await saveProject('save')).base64)).plan).toBeNull()
  })

  it("never lets a project's name become a path", async () => {
    const station = testStation()
    await station.openPlanned({ ...project, name: '../..\\C:farm' }, plan)
    expect((await station.requests.saveProject('save')).name).toBe('C farm.oxturn')
  })
})
