import { parse, resolve } from 'node:path'
import type { Command } from '@commander-js/extra-typings'
import { InputError } from '@shared/errors'
import { depotOf, gtspLines, weightScale } from '@shared/tour/gtsp/graph'
import { readGtspOrder } from '@shared/tour/gtsp/read-tour'
import { LevelModel } from '@shared/tour/model/level-model'
import { refuseIfInfeasible } from '@shared/tour/proof/infeasible'
import { solutionOf } from '@shared/tour/solution'
import { tourOf } from '@shared/tour/tour'
import { within } from '../formats/input'
import { decodeText } from '../formats/text'
import { boundFor } from '../solver/tour/solve-tour'
import { writeWhole } from '../storage/write-file'
import { loadInstance, loadOneFile, printSolution } from './tour-files'

export function addGtspCommand(program: Command): void {
  const gtsp = program.command('gtsp').description('exchange an instance of the level model with GLNS or GLKH')
  gtsp
    .command('write')
    .description('write the graph of an instance as a GTSPLIB file')
    .argument('<instance>', 'a JSON file of cells and vehicle parameters')
    .requiredOption('--out <file>', 'the file to write')
    .option('--json', 'print one JSON value')
    .action((path, { out, json }) => write(path, out, json))
  gtsp
    .command('read')
    .description("turn a GTSP solver's tour of that graph into a tour as solve prints it")
    .argument('<instance>', 'the instance that the graph was written from')
    .argument('<tour>', 'the output of GLNS or GLKH')
    .option('--json', 'print one JSON value, as is done anyway')
    .action(read)
}

async function write(path: string, out: string, json = false): Promise<void> {
  if (resolve(out) === resolve(path)) throw new InputError(`${out}: This is the instance. Give --out another name.`)
  const model = new LevelModel(await loadInstance(path))
  refuseIfInfeasible(model)
  await writeWhole(out, withLineEnds(gtspLines(model, parse(path).name)))
  const graph = { file: out, vertices: depotOf(model), sets: model.cellCount + 1, unitsPerSecond: weightScale(model) }
  const gist = `Wrote ${out}: ${graph.vertices} vertices in ${graph.sets} sets, ${graph.unitsPerSecond} units to the second.`
  console.log(json ? JSON.stringify(graph, null, 2) : gist)
}

async function read(instancePath: string, tourPath: string): Promise<void> {
  const model = new LevelModel(await loadInstance(instancePath))
  const { name, bytes } = await loadOneFile(tourPath)
  const order = within(name, () => readGtspOrder(model, decodeText(bytes)))
  const tour = tourOf(model, order)
  if (!tour)
    throw new Error(`${name}: The battery runs out on this tour: it takes an arc that the graph marks as missing.`)
  printSolution(solutionOf(model, tour, boundFor(model, {}).seconds, 'gtsp'))
}

function* withLineEnds(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`
}
