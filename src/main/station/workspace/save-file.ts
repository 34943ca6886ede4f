import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { WriteError } from '../../storage/write-error'
import { writeWhole, type Content } from '../../storage/write-file'

/** For a file that the user has asked for in the window. `otherWay` says how to put it elsewhere if this fails. */
export async function saveFile(path: string, content: Content, otherWay: string): Promise<void> {
  await writeWhole(path, content).catch((error: unknown) => {
    if (!(error instanceof WriteError)) throw error
    throw new InputError(`${basename(path)} was not saved: ${error.reason}. Nothing is lost: ${otherWay}.`)
  })
}
