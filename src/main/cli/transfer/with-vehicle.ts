import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Command } from '@commander-js/extra-typings'
import { InputError, messageOf } from '@shared/errors'
import { parseAddress } from '../../link/address'
import { systemClock, type Cancel } from '../../link/clock'
import { transportFor } from '../../link/transports/open'
import { DATA_FOLDER, RECORDINGS } from '../../station/host/installation'
import type { Vehicle } from '../../vehicle/vehicle'
import { VehicleLink } from '../../vehicle/vehicle-link'
import { integerIn, numberIn, type OptionsOf } from '../options'
import { findVehicle } from './find-vehicle'

type TransferOptions = OptionsOf<typeof addTransferOptions>

export function addTransferOptions(command: Command) {
  return command
    .option('--system-id <n>', 'which vehicle, where the link has several', integerIn(1, 255))
    .option('--key-file <file>', 'sign the link with the passphrase or 64 hex digits in this file')
    .option('--wait <seconds>', 'how long to wait for the vehicle', numberIn(1, 3600), 10)
    .option('--json', 'print one JSON value')
}

/** Connects, records, shows the transfer's progress, cancels it on Ctrl+C, and disconnects. */
export async function withVehicle<T>(
  linkText: string,
  options: TransferOptions,
  transfer: (vehicle: Vehicle) => Promise<T>,
): Promise<T> {
  const address = parseAddress(linkText)
  const key = options.keyFile === undefined ? null : await readKey(options.keyFile)
  const recordingFolder = join(DATA_FOLDER, RECORDINGS)
  const connection = new VehicleLink({ id: 1, address, clock: systemClock, transportFor, recordingFolder })
  connection.link.setSigningKey(key)
  try {
    const vehicle = await findVehicle(connection, options, systemClock)
    const stopWatching = watch(vehicle)
    return await transfer(vehicle).finally(stopWatching)
  } finally {
    await connection.close()
    const problem = connection.link.recorder?.problem
    if (problem) console.error(`The transfer was not recorded. ${problem}`)
  }
}

function watch({ transfers }: Vehicle): Cancel {
  const cancel = (): void => transfers.cancel()
  process.once('SIGINT', cancel).once('SIGTERM', cancel)
  let shown = ''
  const stopShowing = systemClock.every(250, () => {
    const { progress } = transfers
    const line = progress ? `${progress.stage}: ${10 * Math.floor(10 * progress.fraction)}%` : shown
    if (line !== shown) console.error((shown = line))
  })
  return () => {
    stopShowing()
    process.off('SIGINT', cancel).off('SIGTERM', cancel)
  }
}

/** From a file, because other users of the computer can read a command line. */
export async function readKey(path: string): Promise<string> {
  const text = await readFile(path, 'utf8').catch((error: unknown) => {
    throw new InputError(`The key file cannot be read: ${messageOf(error)}`)
  })
  if (text.trim() === '') throw new InputError(`The key file ${path} is empty.`)
  return text.trim()
}
