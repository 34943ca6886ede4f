import { existsSync } from 'node:fs'
import { appendFile, mkdir, rm, stat } from 'node:fs/promises'
import { dirname, join, parse } from 'node:path'
import { messageOf } from '@shared/errors'
import { warnOnConsole } from '../../formats/read-options'
import { systemClock } from '../../link/clock'
import { Recorder } from '../../link/recorder'
import { renameWithRetries } from '../../storage/rename'
import { explained } from '../../storage/write-error'

/** The file of `--log`. An earlier log of that name is never written to, and gives up its name only to a flight. */
export class LogFile {
  readonly recorder: Recorder

  private constructor(
    private readonly wantedPath: string,
    private readonly recordingPath: string,
  ) {
    this.recorder = new Recorder(() => recordingPath, systemClock)
  }

  /** The file is made at once, so that a bad path is known before anything flies. */
  static async open(path: string): Promise<LogFile> {
    const earlier = await stat(path).catch(() => undefined)
    const recordingPath = earlier?.isFile() && earlier.size > 0 ? freePathBeside(path, 'new') : path
    try {
      await mkdir(dirname(path), { recursive: true })
      await appendFile(recordingPath, '')
    } catch (error) {
      throw explained(path, error)
    }
    if (recordingPath !== path) console.error(`${path} holds an earlier log. Recording to ${recordingPath} for now.`)
    return new LogFile(path, recordingPath)
  }

  async close({ hasFlown }: { hasFlown: boolean }): Promise<void> {
    const { recorder, wantedPath, recordingPath } = this
    await recorder.close()
    if (recorder.problem) warnOnConsole(`The log of this run is not whole. ${recorder.problem}`)
    if (recordingPath === wantedPath) return
    try {
      if ((await stat(recordingPath)).size === 0) {
        await rm(recordingPath)
        console.error(`Nothing was recorded, so ${wantedPath} is as it was.`)
      } else if (hasFlown) await this.takeName()
      else console.error(`Nothing flew, so ${wantedPath} is as it was. This run is in ${recordingPath}.`)
    } catch (error) {
      warnOnConsole(`The log of this run stays in ${recordingPath}. ${messageOf(explained(wantedPath, error))}`)
    }
  }

  private async takeName(): Promise<void> {
    const earlierPath = freePathBeside(this.wantedPath, 'earlier')
    await renameWithRetries(this.wantedPath, earlierPath)
    console.error(`The earlier log is now ${earlierPath}.`)
    await renameWithRetries(this.recordingPath, this.wantedPath)
    console.error(`This flight is in ${this.wantedPath}.`)
  }
}

/** As flight.earlier-1.tlog. */
function freePathBeside(path: string, mark: string): string {
  const { dir, name, ext } = parse(path)
  for (let number = 1; ; number++) {
    const free = join(dir, `${name}.${mark}-${number}${ext}`)
    if (!existsSync(free)) return free
  }
}
