import { join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import type { Command } from '@commander-js/extra-typings'
import { messageOf } from '@shared/errors'
import { OwnLists, type List } from '../conductor/setup/fence-and-rally'
import { SetupMemory } from '../conductor/setup/memory'
import { Parameters, type Restoration } from '../conductor/setup/parameters'
import { ADDRESS_FORMS, parseAddress } from '../link/address'
import { systemClock } from '../link/clock'
import { transportFor } from '../link/transports/open'
import { DATA_FOLDER, RECORDINGS } from '../station/host/installation'
import type { Vehicle } from '../vehicle/vehicle'
import { VehicleLink } from '../vehicle/vehicle-link'
import { including, type OptionsOf } from './options'
import { findVehicle } from './transfer/find-vehicle'
import { addTransferOptions, readKey } from './transfer/with-vehicle'

/** Long enough for every vehicle on the link to be heard, and to give its hardware id. */
const ROLL_CALL_MS = 2000
const LIST_NAMES: Record<List, string> = { fence: 'Fence', rally: 'Rally points' }

type RestoreOptions = OptionsOf<typeof declareCommand>

interface Leftovers {
  systemId: number
  parameters: Restoration[]
  /** Each with the number of items that were found in its place. */
  lists: { list: List; items: number }[]
}

export function addRestoreCommand(program: Command): void {
  declareCommand(program).action(restore)
}

function declareCommand(program: Command) {
  const command = program
    .command('restore')
    .description('put back the parameters, fence and rally points that a survey changed')
    .requiredOption('--to <link>', ADDRESS_FORMS)
    .option('--yes', 'do it without asking')
  return including(command, addTransferOptions)
}

async function restore(options: RestoreOptions): Promise<void> {
  const address = parseAddress(options.to)
  const key = options.keyFile === undefined ? null : await readKey(options.keyFile)
  const recordingFolder = join(DATA_FOLDER, RECORDINGS)
  const connection = new VehicleLink({ id: 1, address, clock: systemClock, transportFor, recordingFolder })
  connection.link.setSigningKey(key)
  try {
    const memory = new SetupMemory(DATA_FOLDER)
    const found = await Promise.all((await vehiclesOn(connection, options)).map((each) => examine(each, memory)))
    const vehicles = found.map(({ leftovers }) => leftovers)
    const lines = vehicles.flatMap(describe)
    const say = options.json ? console.error : console.log
    say(lines.join('\n') || 'There is nothing to put back.')
    const isRestoring = lines.length > 0 && (options.yes ?? (await confirm()))
    if (isRestoring) for (const { putBack } of found) await putBack()
    if (lines.length > 0) say(isRestoring ? 'All are put back.' : 'Nothing was changed. With --yes they are put back.')
    if (options.json) console.log(JSON.stringify({ restored: isRestoring, vehicles }, null, 2))
  } finally {
    await connection.close()
  }
}

/** The one that is named, or else all. */
async function vehiclesOn(connection: VehicleLink, options: RestoreOptions): Promise<Vehicle[]> {
  const named = await findVehicle(connection, options, systemClock).catch((error: unknown) => {
    const areSeveral = options.systemId === undefined && connection.vehicles.size > 1
    if (!areSeveral) throw error
  })
  await new Promise<void>((resume) => systemClock.after(ROLL_CALL_MS, resume))
  return named && options.systemId !== undefined ? [named] : [...connection.vehicles.values()]
}

async function examine(
  vehicle: Vehicle,
  memory: SetupMemory,
): Promise<{ leftovers: Leftovers; putBack(): Promise<void> }> {
  const { systemId } = vehicle.contact
  const [parameters, lists] = [new Parameters(vehicle, memory), new OwnLists(vehicle, memory)]
  const naming = (work: Promise<unknown>): Promise<unknown> =>
    work.catch((error: unknown) => Promise.reject(new Error(`System ${systemId}: ${messageOf(error)}`)))
  const unread = (): string[] => parameters.changedNames.filter((name) => parameters.isUnread(name))
  while (unread().length > 0) await naming(parameters.read(unread()))
  if (lists.areReplaced) await naming(lists.read())
  return {
    leftovers: {
      systemId,
      parameters: parameters.restorations,
      lists: lists.restorations.map(({ list, found }) => ({ list, items: found.length })),
    },
    async putBack() {
      await naming(lists.restore())
      await naming(parameters.restore())
    },
  }
}

function describe({ systemId, parameters, lists }: Leftovers): string[] {
  const tidy = (value: number): number => Number(value.toPrecision(7))
  const lines = [
    ...lists.map(({ list, items }) => `  ${LIST_NAMES[list]}: from Oxturn's to ${items > 0 ? 'its own' : 'none'}`),
    ...parameters.map(({ name, from, to }) => `  ${name}: from ${tidy(from)} to ${tidy(to)}`),
  ]
  return lines.length > 0 ? [`System ${systemId}`, ...lines] : []
}

async function confirm(): Promise<boolean> {
  if (!process.stdin.isTTY) return false
  const terminal = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await terminal.question('Put them back? [y/n] ').catch(() => 'n')
  terminal.close()
  return ['y', 'yes'].includes(answer.trim().toLowerCase())
}
