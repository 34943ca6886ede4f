import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from '@playwright/test'
import { instanceText, scatter } from '../src/shared/tour/testing/generate'
import { ROOT } from './support/cli'
import { test } from './support/fixtures'

const CLI = join(ROOT, 'out', 'main', 'cli.js')

test('the search gives the same tour on two threads under Node and in a utility process', async ({ app }, testInfo) => {
  if (!app.electron) return test.skip(true, 'This test is for the desktop.')
  const instance = testInfo.outputPath('instance.json')
  writeFileSync(instance, instanceText(scatter(40, 1)))
  const words = ['solve', instance, '--threads', '2', '--iterations', '200000']

  const underNode = JSON.parse((await promisify(execFile)(process.execPath, [CLI, ...words])).stdout)
  const printed = await app.electron.evaluate(
    ({ utilityProcess }, [script, ...words]) =>
      new Promise<string>((resolve, reject) => {
        const child = utilityProcess.fork(script, words, { stdio: 'pipe' })
        let [out, said] = ['', '']
        child.stderr?.on('data', (text) => (said += text))
        child.stdout?.on('data', (text) => {
          out += text
          if (!out.endsWith('\n}\n')) return
          resolve(out)
          child.kill()
        })
        child.on('exit', () => reject(new Error(said)))
      }),
    [CLI, ...words],
  )
  expect(underNode.cost).toBeLessThan(underNode.baselineCost / 2)
  expect(JSON.parse(printed).cost).toBeCloseTo(underNode.cost)
})
