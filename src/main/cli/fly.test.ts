import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { Command } from '@commander-js/extra-typings'
import { afterAll, afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { InputError } from '@shared/errors'
import { makePlan } from '@shared/plan/make-plan'
import { projectFileText } from '../formats/project-file'
import { startSimulator } from '../simulator/simulator'
import { smallProject } from '../station/flight/testing/small-project'
import { addFlyCommand } from './fly'

vi.mock('../station/host/installation', async (original) => ({
  ...(await original()),
  DATA_FOLDER: mkdtempSync(join(tmpdir(), 'oxturn-fly-')),
}))
vi.mock('./keep-awake', () => ({ keepAwake: () => ({ problem: Promise.resolve(null), release() {} }) }))
const { DATA_FOLDER: folder } = await import('../station/host/installation')

const project = smallProject()
const plan = makePlan(project, { iterations: 500 })
const path = join(folder, 'small.oxturn')
writeFileSync(path, projectFileText(project, plan))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => vi.restoreAllMocks())

async function fly(words, typed = '') {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  for (const stream of ['warn', 'error']) vi.spyOn(console, stream).mockImplementation(() => {})
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(new PassThrough().end(typed))
  const program = new Command().exitOverride()
  addFlyCommand(program)
  const error = await program.parseAsync(['fly', path, '--json', ...words], { from: 'user' }).then(
    () => null,
    (thrown) => thrown,
  )
  return { error, ...JSON.parse(log.mock.lastCall?.[0] ?? '{}') }
}

async function linksToSimulator() {
  const { uav, ugv } = project.settings
  const simulator = await startSimulator({ uav, ugv, ugvStarts: plan.ugvStarts })
  onTestFinished(() => simulator.stop())
  return ['--afresh', '--uav', simulator.uav.link, '--ugv', simulator.ugvs[0].link]
}

it('flies the simulator to the end, and records it without losing an earlier log', async () => {
  const log = join(folder, 'flight.tlog')
  writeFileSync(log, 'an earlier flight')
  const flown = await fly(['--sim', '--speedup', '50', '--log', log])
  expect(flown).toMatchObject({ error: null, completed: true, plannedS: plan.durationS })
  expect(flown.coverage).toBeGreaterThan(0.99)
  expect(flown.lowestBattery).toBeGreaterThan(0.2)
  expect(statSync(log).size).toBeGreaterThan(50_000)
  expect(readFileSync(join(folder, 'flight.earlier-1.tlog'), 'utf8')).toBe('an earlier flight')
})

it.each([
  ['y\ny\nn\n', 'Stopped at your word.'],
  ['y\ny\n', 'Nobody answered "Take off?". Use a terminal, or --yes.'],
])('on real links, takes off only at a yes (%#)', async (typed, problem) => {
  const flown = await fly(await linksToSimulator(), typed)
  expect(flown).toMatchObject({ completed: false, takeoffs: 0, problem })
  expect(flown.error).not.toBeInstanceOf(InputError)
})

it.each([[[]], [['--uav', 'tcp://127.0.0.1:1', '--speedup', '2']]])('refuses %j as bad usage', async (words) => {
  expect((await fly(words)).error).toBeInstanceOf(InputError)
})
