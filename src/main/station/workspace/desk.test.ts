import { describe, expect, it } from 'vitest'
import { newProject } from '@shared/project/project'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { verifyPlan } from '@shared/plan/verify/verify-plan'
import { testStation } from '../testing/test-station'
import { lightened } from './lightened'

const { sketch, flights } = multirotorSite()
const { project } = sketch
project.settings.search.seconds = 0
const plan = sketch.plan(flights)
const field = { kind: 'field', index: 0 }
const windy = (speedMps) => ({ kind: 'settings', settings: { ...project.settings, wind: { speedMps, fromDeg: 0 } } })

async function opened() {
  const station = testStation()
  return { ...station, ...station.requests, planId: await station.openPlanned(project, plan) }
}

describe('undo', () => {
  it('brings back the very project, and its plan once the verifier has seen it again', async () => {
    const { edit, undo, redo, getWorkspace, solvers } = await opened()
    const before = getWorkspace()
    await edit(windy(2))
    expect(solvers[0].job.previous).toBe(before.offered.plan)
    solvers[0].run()
    const after = getWorkspace()
    expect(after.history).toEqual({ undo: 'Change settings', redo: null })

    await undo()
    expect(getWorkspace().project).toBe(before.project)
    expect(getWorkspace()).toMatchObject({ offered: { outdated: true }, history: { undo: null } })
    solvers[0].run()
    expect(getWorkspace().offered).toMatchObject({ outdated: false, plan: before.offered.plan })
    await redo()
    solvers[0].run()
    expect(getWorkspace().offered.plan).toBe(after.offered.plan)
  })

  it('loses no plan when it is pressed faster than plans are checked', async () => {
    const { edit, undo, redo, getWorkspace, solvers } = await opened()
    const before = getWorkspace().offered.plan
    await edit(windy(2))
    for (const step of [undo, redo, undo]) await step()
    solvers[0].run()
    expect(getWorkspace().offered.plan).toBe(before)
  })

  it('forgets what was undone after a new edit, and everything on opening a project', async () => {
    const { edit, undo, redo, getWorkspace, openPlanned } = await opened()
    await edit(windy(2))
    await undo()
    await edit(windy(3))
    await redo()
    expect(getWorkspace().project.settings.wind.speedMps).toBe(3)
    await openPlanned(project, plan)
    expect(getWorkspace()).toMatchObject({ opened: 2, history: { undo: null, redo: null } })
  })
})

it('rests with no plan and no error once the last field is deleted', async () => {
  const { edit, getWorkspace, solvers } = await opened()
  await edit({ kind: 'remove', shape: field })
  expect(getWorkspace()).toMatchObject({ offered: null, planning: { status: 'idle' } })
  expect(solvers).toHaveLength(1)
})

it('keeps the plan through a change of name', async () => {
  const { edit, getWorkspace, solvers } = await opened()
  await edit({ kind: 'rename', shape: field, name: 'Top field' })
  solvers[0].run()
  expect(getWorkspace().offered).toMatchObject({ outdated: false, plan: { sorties: plan.sorties } })
})

describe('what-ifs', () => {
  it('are planned in turn beside the plan on offer, and applying one offers the plan that its row told of', async () => {
    const { compare, applyWhatIf, getWorkspace, solvers, planId } = await opened()
    const { offered } = getWorkspace()
    compare(planId)
    await expect(applyWhatIf(planId, 'larger-battery')).rejects.toThrow('no plan yet')
    for (let row = 0; row < getWorkspace().whatIfs.length; row++) solvers[0].run()
    expect(getWorkspace().offered).toBe(offered)
    expect(getWorkspace().whatIfs.map(({ result }) => result)).not.toContain(null)

    const row = getWorkspace().whatIfs.find(({ whatIf }) => whatIf === 'larger-battery')
    await applyWhatIf(planId, row.whatIf)
    solvers[0].run()
    const now = getWorkspace()
    expect(now.project.settings.uav.batteryWh).toBe(project.settings.uav.batteryWh * 1.5)
    expect(now).toMatchObject({ whatIfs: null, offered: { plan: { durationS: row.result.durationS } } })
    expect(verifyPlan(now.project, now.offered.plan)).toEqual([])
  })

  it('carry on past a row that fails, and stop at an edit', async () => {
    const { compare, edit, getWorkspace, solvers, planId } = await opened()
    compare(planId)
    solvers[0].onExit()
    expect(getWorkspace().whatIfs[0].result.problem).toContain('solver stopped')
    const [second] = solvers
    await edit(windy(2))
    second.run()
    expect(second.killed).toBe(true)
    expect(getWorkspace().whatIfs).toBeNull()
  })
})

it('sends the window neither terrain nor a plan that it already has', () => {
  const hilly = newProject('Hills', [])
  hilly.site.terrain = [{ name: 'hills' }]
  const before = { project: hilly, offered: { id: 4, plan, outdated: false } }
  const edit = { project: { ...hilly, name: 'Dales' }, offered: { ...before.offered, outdated: true } }
  expect(lightened(edit, before)).toEqual([{ project: newProject('Dales', []) }, { terrain: true, plan: true }])
  const other = { project: structuredClone(hilly), offered: { id: 5, plan, outdated: false } }
  expect(lightened(other, before)).toEqual([other, { terrain: false, plan: false }])
})
