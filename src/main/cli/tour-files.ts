import { InputError } from '@shared/errors'
import { parseInstance, type Instance } from '@shared/tour/instance'
import { describeQuality, type Solution } from '@shared/tour/solution'
import { loadInput, type InputFile } from '../formats/input'
import { warnOnConsole } from '../formats/read-options'
import { readJson } from '../formats/text'

export async function loadOneFile(path: string): Promise<InputFile> {
  const files = await loadInput(path)
  if (files.length > 1) throw new InputError(`${path}: Give one file, not a folder.`)
  return files[0]
}

export async function loadInstance(path: string): Promise<Instance> {
  const file = await loadOneFile(path)
  return parseInstance(readJson(file), file.name, warnOnConsole)
}

/** The tour on standard output, a step to a line, and its gist on standard error. */
export function printSolution(solution: Solution): void {
  const { steps, ugvRoute, ...figures } = solution
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`
  const members = [
    ...Object.entries(figures).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`),
    `"steps": ${list(steps)}`,
    `"ugvRoute": ${list(ugvRoute)}`,
  ]
  console.log(`{\n  ${members.join(',\n  ')}\n}`)
  const baseline = figures.baselineCost === null ? '' : `; the baseline takes ${figures.baselineCost.toFixed(1)} s`
  console.error(`${solution.cost.toFixed(1)} s, ${describeQuality(solution)}${baseline}.`)
}
