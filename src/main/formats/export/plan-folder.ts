import { writeFiles, type OutputFile } from '../../storage/write-files'
import { MISSION_FILE } from './mission-names'

export type { OutputFile }

/** Replaces an earlier plan with all of this one, so that none of its missions lies beside a new one, or else keeps it. */
export function writePlanFolder(folder: string, files: OutputFile[]): Promise<void> {
  return writeFiles(folder, files, (name) => MISSION_FILE.test(name))
}
