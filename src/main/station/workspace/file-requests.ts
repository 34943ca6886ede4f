import { join, resolve } from 'node:path'
import type { Handlers } from '@shared/api'
import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import type { ChosenFile, FileRequests, ImportKind, Reading, Sample } from '@shared/files'
import { newProject } from '@shared/project/project'
import type { InTurn } from '@shared/turns'
import { loadInput, type InputFile } from '../../formats/input'
import { isProjectFile } from '../../formats/project-file'
import type { Warn } from '../../formats/read-options'
import { useOf } from '../../formats/site/identify'
import { withLayer } from '../../formats/site/layers'
import { readProject } from '../../formats/site/project'
import { isLogFile, logFormatOf } from '../../logs/read/read-log'
import { isMapFile } from '../../maps/files/open'
import type { Inbox } from '../host/inbox'
import type { Desk } from './desk'
import { planDownload } from './exports'
import type { OpenFile } from './open-file'

/** Files are parsed on the thread that sends the heartbeats, and a vehicle that misses them starts its failsafe. */
const MOST_BYTES_WHILE_ARMED = 4 * 2 ** 20

const IMPORT_NOUNS: Record<ImportKind, string> = {
  fields: 'fields',
  strips: 'strips',
  roads: 'roads',
  noFlyZones: 'no-fly zones',
  noLandingZones: 'no-landing zones',
  fence: 'fence',
  terrain: 'terrain',
}

interface FileParts {
  desk: Desk
  openFile: OpenFile
  inbox: Inbox
  /** Shared with the edits, so that a slow import cannot undo an edit made after it. */
  inTurn: InTurn
  samplesFolder: string
  isAnyArmed(): boolean
  warn: Warn
}

interface FileHandlers {
  requests: Handlers<FileRequests>
  /** For the host alone: a file named on starting, or else what a stopped station left, or else the first sample. */
  start(path?: string): Promise<void>
}

/** Files are read in full before the desk is touched, so a failure leaves the project as it was. */
export function fileHandlers(parts: FileParts): FileHandlers {
  const { desk, openFile, inbox, inTurn, samplesFolder, warn } = parts

  async function load(chosen: ChosenFile[], { layer }: Reading = {}): Promise<InputFile[]> {
    const files = await inbox.load(chosen)
    if (
      parts.isAnyArmed() &&
      !files.some(isProjectFile) &&
      sumBy(files, ({ bytes }) => bytes.length) > MOST_BYTES_WHILE_ARMED
    ) {
      throw new InputError('A vehicle is armed, and reading so large a file would hold up its link. Disarm it first.')
    }
    return layer ? files.map((file) => ({ ...file, layer })) : files
  }

  async function open(files: InputFile[], path?: string, reading?: Reading): Promise<void> {
    const content = await readProject(files, { ...reading, settings: desk.workspace.project.settings, warn })
    const isOwnFile = files.length === 1 && isProjectFile(files[0]) && path?.endsWith(files[0].name)
    await openFile.open(content, isOwnFile ? path : undefined)
  }

  const openPath = async (path: string): Promise<void> => open(await loadInput(path), resolve(path))
  const openSample = async (sample: Sample): Promise<void> =>
    open(await loadInput(join(samplesFolder, `${sample}.oxturn`)))

  return {
    start: (path) =>
      inTurn(async () => {
        if (!(await openFile.start({ recover: !path }))) await (path ? openPath(path) : openSample('farm'))
      }),
    requests: {
      getFileState: () => openFile.state,
      async identifyFiles(files, reading) {
        const paths = files.map((file) => inbox.pathOf(file))
        // A full disk must not bar a file that came by content and is no map.
        const areMaps = await Promise.all(files.map((file) => inbox.onDisk(file).then(isMapFile, () => false)))
        if (areMaps.every(Boolean)) return 'map'
        const areLogs = await Promise.all(files.map((file, index) => isLog(file, paths[index])))
        return areLogs.every(Boolean) ? 'log' : useOf(await load(files, reading), { ...reading, needsLayer: true })
      },
      openFiles: (files, reading) =>
        inTurn(async () => open(await load(files, reading), inbox.ownPathOf(files[0]), reading)),
      openSample: (sample) => inTurn(() => openSample(sample)),
      openRecent: (id) => inTurn(() => openPath(openFile.recentPath(id))),
      newProject: () =>
        inTurn(() => {
          const { settings } = desk.workspace.project
          return openFile.open({ project: { ...newProject('Untitled', []), settings }, plan: null })
        }),
      importLayer: (kind, files, reading) =>
        inTurn(async () => {
          const { project } = desk.workspace
          const site = await withLayer(project.site, kind, await load(files, reading), {
            ...reading,
            needsLayer: true,
            warn,
          })
          desk.revise({ ...project, site }, `Import ${IMPORT_NOUNS[kind]}`)
        }),
      saveProject: (how) => inTurn(() => openFile.save(how)),
      exportPlan(planId, format = 'missions') {
        const { project, plan } = desk.settledPlan(planId)
        return planDownload(project, plan, format, warn)
      },
    },
  }
}

async function isLog(file: ChosenFile, path = ''): Promise<boolean> {
  return 'base64' in file ? logFormatOf(Buffer.from(file.base64, 'base64')) !== undefined : isLogFile(path)
}
