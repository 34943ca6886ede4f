import { basename, dirname, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { InputError } from '@shared/errors'
import type { FileRequests, FileState } from '@shared/files'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { portableName } from '../../formats/export/file-name'
import { projectFileText, type ProjectFile } from '../../formats/project-file'
import type { Warn } from '../../formats/read-options'
import { Autosave } from './autosave'
import type { Desk } from './desk'
import { download } from './exports'
import { RecentFiles } from './recent'
import { modifiedMsOf, type Recovery } from './recovery'
import { saveFile } from './save-file'

/** The host's dialog. `suggestion` is a path or a bare name, and no answer means that the user cancelled. */
export type AskWhereToSave = (suggestion: string) => Promise<string | undefined>

interface OpenFileOptions {
  desk: Desk
  dataFolder: string
  askWhereToSave?: AskWhereToSave
  onChange(state: FileState): void
  warn: Warn
}

/** Ties the project on the desk to its file, and knows whether closing it would lose anything. */
export class OpenFile {
  private readonly autosave: Autosave
  private readonly recent: RecentFiles
  private file: Recovery['file']
  /** As opened or saved. With no `plan`, it came without one, and whatever is planned for it can be planned again. */
  private kept?: { project: Project; plan?: Plan | null }
  private published?: FileState

  constructor(private readonly options: OpenFileOptions) {
    const { desk, dataFolder, warn } = options
    this.kept = { project: desk.workspace.project }
    this.recent = new RecentFiles(join(dataFolder, 'recent.json'))
    this.autosave = new Autosave(
      join(dataFolder, 'autosave'),
      () => ({ ...this.content, recovery: { file: this.file, unsaved: this.isUnsaved } }),
      warn,
    )
  }

  get state(): FileState {
    const fileName = this.file ? basename(this.file.path) : null
    return { fileName, unsaved: this.isUnsaved, recovered: !this.kept, recent: this.recent.list }
  }

  /** Before anything is opened. With `recover`, resolves to whether a stopped station's project is now on the desk. */
  async start({ recover }: { recover: boolean }): Promise<boolean> {
    await this.autosave.setAsideNamesake()
    const found = recover && (await this.autosave.recover())
    if (!found) return false
    await this.open(found)
    this.file = found.recovery.file
    if (found.recovery.unsaved) this.kept = undefined
    this.refresh()
    return true
  }

  /** `path` is where Save will write. */
  async open({ project, plan }: ProjectFile, path?: string): Promise<void> {
    const file = path ? { path, modifiedMs: await modifiedMsOf(path) } : undefined
    this.options.desk.open(project, plan ?? undefined)
    this.file = file
    this.kept = { project, plan: plan ?? undefined }
    await this.announce(path)
  }

  recentPath(id: string): string {
    const path = this.recent.pathOf(id)
    if (!path) throw new InputError('That project is no longer among the recent ones.')
    return path
  }

  async save(how: 'save' | 'save-as'): Promise<ReturnType<FileRequests['saveProject']>> {
    const { askWhereToSave } = this.options
    const { suggestion } = this
    const path = how === 'save' && (await this.mayOverwrite()) ? suggestion : await askWhereToSave?.(suggestion)
    if (!path && askWhereToSave) return 'cancelled'
    const text = await this.saveTo(path)
    return path ? 'saved' : download(this.fileName, text)
  }

  /** After every change of the project or its plan. */
  refresh(): void {
    this.autosave.schedule()
    const { state } = this
    if (!isDeepStrictEqual(state, this.published)) this.options.onChange((this.published = state))
  }

  keepUnsavedWork(): Promise<string | undefined> {
    return this.autosave.flush()
  }

  /** Asks nothing, since there may be no one to answer. */
  async close(): Promise<void> {
    const isKept = await this.autosave.close()
    if (!isKept) console.error('oxturn: warning: Autosave has failed, so the latest changes are not kept.')
  }

  private get content(): ProjectFile {
    const { project, offered } = this.options.desk.workspace
    return { project, plan: offered && !offered.outdated ? offered.plan : null }
  }

  private get isUnsaved(): boolean {
    const { project, plan } = this.content
    if (project !== this.kept?.project) return true
    return plan !== null && this.kept.plan !== undefined && !isSamePlan(plan, this.kept.plan)
  }

  private get fileName(): string {
    return `${portableName(this.content.project.name, 'Project')}.oxturn`
  }

  /** Its own file, or else one beside the latest project. */
  private get suggestion(): string {
    const latest = this.recent.list.at(0)
    return this.file?.path ?? (latest ? join(dirname(this.recentPath(latest.id)), this.fileName) : this.fileName)
  }

  /** With no `path`, the page is to download the text that this resolves to. */
  private async saveTo(path: string | undefined): Promise<string> {
    const { content } = this
    const text = projectFileText(content.project, content.plan)
    await this.autosave.around(async () => {
      if (path) await saveFile(path, text, 'use Save as to put it elsewhere')
      this.file = path ? { path, modifiedMs: await modifiedMsOf(path) } : undefined
      this.kept = content
    })
    await this.announce(path)
    return text
  }

  /** The window is told first, since the list of recent files may have to wait for another station. */
  private async announce(path: string | undefined): Promise<void> {
    this.refresh()
    if (!path) return
    await this.recent.add(path)
    this.refresh()
  }

  private async mayOverwrite(): Promise<boolean> {
    if (!this.file) return false
    const { path, modifiedMs } = this.file
    if ([modifiedMs, 0].includes(await modifiedMsOf(path))) return true
    this.options.warn(
      `${basename(path)} was changed by something else after it was opened, so Save does not write over it.`,
    )
    return false
  }
}

/** The returns and warnings that a plan gains on being opened are no change of the user's. */
function isSamePlan(plan: Plan, kept: Plan | null): boolean {
  const flown = ({ sorties, ...rest }: Plan): Plan => ({
    ...rest,
    sorties: sorties.map((sortie) => ({ ...sortie, failsafe: undefined })),
    notices: [],
  })
  return kept !== null && isDeepStrictEqual(flown(plan), flown(kept))
}
