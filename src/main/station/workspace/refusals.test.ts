import { expect, it } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { testStation } from '../testing/test-station'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const plan = sketch.plan(flights)
const hover = { path: 'uav.hoverPowerW', label: 'Hover power', typed: 9000 }
const start = { path: 'start', label: 'Start', typed: 'the barn' }

async function refusing(...refusals) {
  const station = testStation()
  const planId = await station.openPlanned(project, plan)
  const { offered } = station.requests.getWorkspace()
  await station.requests.changeSettings(structuredClone(project.settings), refusals)
  return { ...station, ...station.requests, planId, offered }
}

it('plans, exports and flies nothing while a value stands refused, and names its field', async () => {
  const station = await refusing(hover)
  const { planId } = station
  expect(station.solvers).toHaveLength(1)
  expect(station.getWorkspace()).toMatchObject({ offered: { outdated: true }, planning: { status: 'idle' } })
  expect(station.getFlight().survey).toBeNull()
  for (const request of [
    () => station.startPlanning(),
    () => station.exportPlan(planId),
    () => station.startSimulation(planId),
    () => station.startPreflight(planId, false),
    () => station.uploadTrip('1:1', planId, { role: 'uav', index: 0 }),
    () => station.command('1:1', { kind: 'start' }),
  ]) {
    await expect(async () => request()).rejects.toThrow('Correct “Hover power” under Settings first')
  }
})

it.each([
  ['withdrawn', (station) => station.changeSettings(structuredClone(project.settings), [])],
  ['undone', (station) => station.undo()],
])('brings back the very plan when the value is %s', async (_, takeBack) => {
  const station = await refusing(hover)
  await takeBack(station)
  station.solvers[0].run()
  expect(station.getRefusals()).toEqual([])
  expect(station.getWorkspace().offered).toMatchObject({ outdated: false, plan: station.offered.plan })
  expect(station.getFileState().unsaved).toBe(false)
})

it('keeps a refusal through other edits, until its own place is given', async () => {
  const { edit, getRefusals, undo } = await refusing(hover, start)
  const vertices = [project.site.fields[0].outline[0]]
  await edit({ kind: 'draw', what: 'end', vertices })
  expect(getRefusals()).toEqual([hover, start])
  await edit({ kind: 'draw', what: 'start', vertices })
  expect(getRefusals()).toEqual([hover])
  await undo()
  expect(getRefusals()).toEqual([hover, start])
})

it('keeps a refused setting in a project that inherits the settings, and not in one with its own', async () => {
  const { newProject, openSample, getRefusals } = await refusing(hover, start)
  await newProject()
  expect(getRefusals()).toEqual([hover])
  await openSample('farm')
  expect(getRefusals()).toEqual([])
})
