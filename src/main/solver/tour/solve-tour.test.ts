import { EventEmitter } from 'node:events'
import { describe, expect, it } from 'vitest'
import { InfeasibleError } from '@shared/errors'
import { replay } from '@shared/tour/testing/brute-force'
import { farms, fourFields, oddInstance, PAPER, scatter } from '@shared/tour/testing/generate'
import { solveTour } from './solve-tour'
import { InlineThread } from './testing/inline-thread'

const solve = (instance, options) =>
  solveTour(instance, { method: 'auto', seed: 1, threads: 1, startThread: () => new InlineThread(), ...options })
const orNone = (solving) =>
  solving.catch(({ message }) => (expect(message).toMatch(/Infeasible|No tour|baseline/), null))

/** A thread that never answers. */
const silentThread = () => Object.assign(new EventEmitter(), { postMessage() {}, terminate() {} })

describe('solving', () => {
  it('keeps bound ≤ exact ≤ search ≤ baseline, with tours that replay at their cost', async () => {
    let compared = 0
    for (let seed = 0; seed < 120; seed++) {
      const instance = oddInstance(1 + (seed % 8), seed)
      const exact = await orNone(solve(instance, { method: 'exact' }))
      const search = await orNone(solve(instance, { method: 'search', iterations: 500 * (seed % 5) }))
      const baseline = await orNone(solve(instance, { method: 'baseline' }))
      const costs = [exact, search, baseline].map((solution) => solution?.cost ?? Infinity)
      const chain = [search?.lowerBound ?? 0, ...costs]
      for (let link = 1; link < 4; link++)
        expect(chain[link - 1], `seed ${seed}`).toBeLessThanOrEqual(chain[link] + 1e-7)
      for (const { steps, cost } of [exact, search, baseline].filter(Boolean)) {
        expect(replay(instance, steps), `seed ${seed}`).toBeCloseTo(cost, 7)
      }
      if (baseline) compared++
    }
    expect(compared).toBeGreaterThan(40)
  })

  it('finds by search the optimum of twelve scattered cells', async () => {
    for (let seed = 0; seed < 4; seed++) {
      const exact = await solve(scatter(12, seed), { method: 'exact' })
      expect(exact).toMatchObject({ optimal: true, method: 'exact', lowerBound: exact.cost })
      expect((await solve(scatter(12, seed), { method: 'search', iterations: 2e6 })).cost).toBeCloseTo(exact.cost)
    }
  })

  it.each([farms(60, 1), fourFields(66, 1)])('proves a tour of fields to be within 10% (%#)', async (instance) => {
    const { cost, lowerBound, baselineCost } = await solve(instance, { iterations: 3e5 })
    expect(lowerBound / cost).toBeGreaterThan(0.9)
    expect(lowerBound).toBeLessThan(cost)
    expect(cost).toBeLessThan(baselineCost)
  })

  it('repeats for a seed, a number of iterations and a number of threads', async () => {
    const run = (seed) => solve(scatter(60, 1), { seed, iterations: 3e4, threads: 2 })
    const first = await run(5)
    expect(await run(5)).toEqual(first)
    expect((await run(6)).steps).not.toEqual(first.steps)
  })

  it('finds a tour where the first order cannot be flown', async () => {
    let rescued = 0
    for (let seed = 0; seed < 60; seed++) {
      const cells = scatter(9, seed).cells.map((cell, index) => ({ ...cell, ugvAtA: index < 3, ugvAtB: false }))
      const instance = { ...PAPER, range: 40, cells }
      if (await orNone(solve(instance, { method: 'search', iterations: 0 }))) continue
      if (!(await orNone(solve(instance, { method: 'exact' })))) continue
      const { steps, cost } = await solve(instance, { method: 'search', iterations: 2e5 })
      expect(replay(instance, steps)).toBeCloseTo(cost)
      if (++rescued === 5) break
    }
    expect(rescued).toBe(5)
  })

  it('gives the first tour when cancelled, or when the threads miss the deadline', async () => {
    const instance = scatter(30, 1)
    for (const options of [{ seconds: 0.01 }, { seconds: 1e4, signal: AbortSignal.abort() }]) {
      const { steps, cost } = await solve(instance, { ...options, startThread: silentThread })
      expect(replay(instance, steps)).toBeCloseTo(cost)
    }
  })

  it('does not wait for the threads when the first tour meets the bound', async () => {
    const cells = Array.from({ length: 20 }, (_, x) => ({
      a: { x, y: 0 },
      b: { x: x + 1, y: 0 },
      ugvAtA: true,
      ugvAtB: true,
    }))
    const solution = await solve({ ...PAPER, range: 1000, cells }, { seconds: 1e4, startThread: silentThread })
    expect(solution).toMatchObject({ cost: 20, optimal: true })
  })

  it("passes on a thread's failure", async () => {
    const thread = silentThread()
    const solving = solve(scatter(30, 1), { seconds: 1e4, startThread: () => thread })
    thread.emit('error', new Error('out of memory'))
    await expect(solving).rejects.toThrow('out of memory')
  })
})

describe('an infeasible instance', () => {
  const strip = (x, length, onRoad) => ({ a: { x, y: 0 }, b: { x, y: length }, ugvAtA: onRoad, ugvAtB: onRoad })

  it.each([
    [/cell 1 is 151 m long, and a full battery flies 150 m at most/, [strip(0, 10, true), strip(5, 151, true)]],
    [
      /UGV can reach no cell's end, so one battery must cover cell 0, cell 1, but they need/,
      [strip(0, 90, false), strip(5, 90, false)],
    ],
    [/cover cell 1, cell 2, cell 3, .* too far apart/, [0, 500, 1000, 1500].map((x) => strip(x, 10, x === 0))],
    [/in every order the battery runs out.* worst placed is cell 1/, [strip(0, 10, true), strip(500, 10, false)]],
  ])('names the cell and the reason: %s', async (message, cells) => {
    const error = await solve({ ...PAPER, cells }, { seconds: 100 }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InfeasibleError)
    expect(error.message).toMatch(message)
  })
})
