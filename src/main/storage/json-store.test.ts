import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { scratchFolder } from '../formats/testing/folders'
import { JsonStore } from './json-store'
import { contentsOf } from './testing/disks'

const storeIn = (folder) => new JsonStore(join(folder, 'list.json'), z.array(z.number()), [])
const add = (folder, number) => storeIn(folder).update((list) => [...list, number])

it('keeps every one of many changes made at once', async () => {
  const folder = scratchFolder()
  const numbers = [...Array(8).keys()]
  await Promise.all(numbers.map((number) => add(folder, number)))
  expect([storeIn(folder).read().sort(), readdirSync(folder)]).toEqual([numbers, ['list.json']])
})

it("waits for a running process's lock, and clears a killed one's", async () => {
  const folder = scratchFolder()
  const [running, killed] = [process.ppid, 999_999_999].map((pid) => join(folder, `list.json.${pid}-0123abcd.lock`))
  for (const claim of [running, killed]) writeFileSync(claim, '')
  const added = add(folder, 1)
  await sleep(100)
  expect(storeIn(folder).read()).toEqual([])
  rmSync(running)
  expect([await added, readdirSync(folder)]).toEqual([[1], ['list.json']])
})

it('sets aside a file that it cannot understand, rather than write over it', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'list.json'), '[7, 8,]')
  expect([storeIn(folder).read(), await add(folder, 1)]).toEqual([[], [1]])
  expect(contentsOf(folder)['list.json.unread']).toBe('[7, 8,]')
})
