import { mkdir, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { InputError, messageOf } from '@shared/errors'
import { MISSION_FILE } from './mission-names'

export interface OutputFile {
  name: string
  text: string
}

/**
 * Writes a plan's files, each whole or not at all. The missions of an earlier plan go first, so that even after a
 * failure none of them lies beside a new one.
 */
export async function writePlanFolder(folder: string, files: OutputFile[]): Promise<void> {
  try {
    await mkdir(folder, { recursive: true })
  } catch (error) {
    throw new InputError(`${folder} cannot be used as a folder (${messageOf(error)}).`)
  }
  const stale = (await readdir(folder)).filter((name) => MISSION_FILE.test(name))
  for (const name of stale) await rm(join(folder, name))
  for (const { name, text } of files) await writeFileAtomic(join(folder, name), text)
}
