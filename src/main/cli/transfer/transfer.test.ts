import { Command } from '@commander-js/extra-typings'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { InputError } from '@shared/errors'
import { courseBetween } from '@shared/geo/earth'

const folder = mkdtempSync(join(tmpdir(), 'oxturn-transfer-'))
const file = (name) => join(folder, name)
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const printed = vi.spyOn(console, 'log').mockImplementation(() => {})
vi.spyOn(console, 'error').mockImplementation(() => {})
vi.stubEnv('OXTURN_HOME', folder)

async function oxturn(...words) {
  const program = new Command().exitOverride()
  const modules = [import('../plan'), import('../sim'), import('../upload'), import('../download')]
  for (const module of await Promise.all(modules)) {
    for (const [name, add] of Object.entries(module)) if (/^add\w+Command$/.test(name)) add(program)
  }
  await program.parseAsync([...words, '--json'], { from: 'user' })
  return JSON.parse(printed.mock.lastCall[0])
}

let simulator, running, toUav, toUgv

beforeAll(async () => {
  await oxturn('plan', 'resources/samples/farm.oxturn', '--out', folder, '--seconds', '0')
  const started = new Promise((resolve) => printed.mockImplementationOnce(resolve))
  running = oxturn('sim', '--uav-port', '0', '--ugv-port', '0', '--loss', '0.05')
  simulator = JSON.parse(await started)
  toUav = [simulator.uav.link, '--system-id', '1']
  toUgv = [simulator.ugvs[0].link, '--system-id', '2']
})
afterAll(async () => {
  process.emit('SIGINT')
  await running
  rmSync(folder, { recursive: true })
})

test('the simulator waits at the start of the sample farm', () => {
  const { start } = readJson('resources/samples/farm.oxturn').project.site
  expect(courseBetween(start, simulator.home).distanceM).toBeLessThan(1)
})

test('a sortie comes back as it was uploaded, and both transfers are recorded', async () => {
  const { verified, ...counts } = await oxturn('upload', file('uav-01.plan'), '--to', ...toUav)
  expect(verified).toBe(true)
  expect(Math.min(counts.items, counts.fence, counts.rally)).toBeGreaterThan(0)
  expect(await oxturn('download', '--out', file('held.plan'), '--from', ...toUav)).toEqual(counts)

  const route = (name) =>
    readJson(file(name)).mission.items.map(({ command, params }) => [
      command,
      ...params.slice(4, 6).map((degrees) => Math.round(degrees * 1e7)),
    ])
  expect(route('held.plan')).toEqual(route('uav-01.plan'))
  expect(readdirSync(file('flights'))).toHaveLength(2)
})

test('a drive goes only to the rover, and comes back as waypoints', async () => {
  await expect(oxturn('upload', file('ugv-01.waypoints'), '--to', ...toUav)).rejects.toThrow('is for a rover')
  const { items } = await oxturn('upload', file('ugv-01.waypoints'), '--to', ...toUgv)
  await oxturn('download', '--out', file('held.txt'), '--from', ...toUgv)
  const [header, , ...rows] = readFileSync(file('held.txt'), 'utf8').trim().split(/\r?\n/)
  expect([header, rows.length]).toEqual(['QGC WPL 110', items])
})

test('a bad mission, link or destination is named as bad input', async () => {
  const refusal = (text) => expect.objectContaining({ name: InputError.name, message: expect.stringMatching(text) })
  writeFileSync(file('notes.txt'), 'Buy batteries')
  await expect(oxturn('upload', file('notes.txt'), '--to', ...toUav)).rejects.toEqual(refusal(/notes.txt is neither/))
  await expect(oxturn('upload', file('uav-01.plan'), '--to', 'radio')).rejects.toEqual(refusal(/is not a link/))
  await expect(oxturn('download', '--out', file('lost/held.plan'), '--from', ...toUgv)).rejects.toEqual(
    refusal(/held.plan cannot be written: there is no such folder.$/),
  )
})
