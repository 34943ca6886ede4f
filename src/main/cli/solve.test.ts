import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Command } from '@commander-js/extra-typings'
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest'
import { InputError } from '@shared/errors'
import { replay } from '@shared/tour/testing/brute-force'
import { instanceText, scatter } from '@shared/tour/testing/generate'
import { InlineThread } from '../solver/tour/testing/inline-thread'
import { addGtspCommand } from './gtsp'
import { addSolveCommand } from './solve'

vi.mock('../solver/tour/crew', async (original) => ({
  ...(await original()),
  startTourThread: () => new InlineThread(),
}))

const TOURS = process.env.OXTURN_TEST_DATA && join(process.env.OXTURN_TEST_DATA, 'tours')
const folder = mkdtempSync(join(tmpdir(), 'oxturn-solve-'))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => vi.restoreAllMocks())

function saved(content, name = 'instance.json') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

async function run(...words) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const said = []
  for (const stream of ['warn', 'error']) vi.spyOn(console, stream).mockImplementation((text) => said.push(text))
  const program = new Command().exitOverride().configureOutput({ writeErr() {} })
  addSolveCommand(program)
  addGtspCommand(program)
  await program.parseAsync([...words, '--json'], { from: 'user' })
  return { printed: JSON.parse(log.mock.lastCall[0]), said: said.join('\n') }
}

describe('oxturn solve', () => {
  it("prints a small instance's optimum with the UGV's route, and says that it is optimal", async () => {
    const instance = scatter(8, 1, { range: 20 })
    const { printed, said } = await run('solve', saved(instanceText(instance)))
    expect(replay(instance, printed.steps)).toBeCloseTo(printed.cost)
    expect(said).toMatch(/ s, optimal; the baseline takes /)
    const sites = printed.steps.flatMap(({ edge }) => edge.match(/DU|DT|TU?/g) ?? [])
    const rides = printed.steps.filter(({ edge }) => edge.endsWith('DTU'))
    expect(sites.length).toBeGreaterThan(0)
    expect(printed.ugvRoute).toHaveLength(sites.length + rides.length)
  })

  it('says how near the best a larger tour is proven to be', async () => {
    const { printed, said } = await run('solve', saved(instanceText(scatter(30, 1))), '--iterations', '20000')
    const claimed = Number(/within ([\d.]+)% of the best possible/.exec(said)[1])
    expect(claimed - 100 * (printed.cost / printed.lowerBound - 1)).toSatisfy((spare) => spare >= 0 && spare < 0.1)
  })

  it('warns of a misspelt key, which would otherwise fall to its default', async () => {
    const { said } = await run('solve', saved(instanceText({ ...scatter(2, 1), multirotorspeed: 9 })))
    expect(said).toMatch(/unknown keys: multirotorspeed/)
  })

  const many = (count) => new Array(count).fill(scatter(1, 1).cells[0])
  it.each([
    [/cells: there are 10001, and the limit is 10000/, { cells: many(10_001) }],
    [/levels: the limit is 1000/, { levels: 1001 }],
    [/cells × levels is 2001000, and the limit is 2000000/, { cells: many(2001), levels: 1000 }],
    [/exact method takes up to 16 cells, and there are 17/, { cells: many(17) }],
    [/cells: there are none/, { cells: [] }],
    [/instance\.json: range/, { range: -1 }],
    [/instance\.json: ugvSpeed/, { ugvSpeed: undefined }],
  ])('refuses bad input: %s', async (message, changes) => {
    const path = saved(instanceText({ ...scatter(2, 1), ...changes }))
    const error = await run('solve', path, '--method', 'exact').catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toMatch(message)
  })
})

describe('oxturn gtsp', () => {
  it("writes the graph, and reads a solver's tour as Windows saves it", async () => {
    const instance = scatter(3, 1)
    const path = saved(instanceText(instance))
    const out = join(folder, 'graph.gtsp')
    expect((await run('gtsp', 'write', path, '--out', out)).printed).toMatchObject({ vertices: 121, sets: 4 })
    expect(readFileSync(out, 'utf8')).toMatch(/^NAME : instance\n[^]*DIMENSION : 121\n[^]*\n4 121 -1\nEOF\n$/)
    const tour = saved(Buffer.from('\ufeffTour : [121, 120, 1, 41]\r\n', 'utf16le'), 'tour.txt')
    const { steps, cost } = (await run('gtsp', 'read', path, tour)).printed
    expect(steps.map(({ cell, entry }) => cell + entry)).toEqual(['2b', '0a', '1a'])
    expect(replay(instance, steps)).toBeCloseTo(cost)
  })

  it('does not write over the instance', async () => {
    const path = saved(instanceText(scatter(3, 1)))
    await expect(run('gtsp', 'write', path, '--out', path)).rejects.toThrow(/This is the instance/)
  })
})

describe.skipIf(!TOURS)('the reference instances (skipped without OXTURN_TEST_DATA)', () => {
  const read = (path) => JSON.parse(readFileSync(path, 'utf8'))

  it.each(Object.entries(TOURS ? read(join(TOURS, 'best-known.json')) : {}))(
    '%s gets a tour that the independent checker accepts, near the best known',
    async (name, known) => {
      const { checkTour } = await import(pathToFileURL(join(TOURS, 'check-tour.mjs')).href)
      const path = join(TOURS, 'instances', `${name}.json`)
      const { printed } = await run('solve', path, '--iterations', '2500000', '--threads', '2')
      const cost = checkTour(read(path), printed)
      expect(printed.lowerBound).toBeLessThan(known.cost + 1e-3)
      expect(printed.optimal).toBe(known.proven)
      if (known.proven) expect(cost).toBeCloseTo(known.cost, 3)
      else expect(cost / known.cost).toBeLessThan(1.02)
    },
  )
})
