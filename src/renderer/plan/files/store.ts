import { messageOf } from '@shared/errors'
import type { FileCommand } from '@shared/file-menu'
import type { ChosenFile, ExportFormat, FileState, ImportKind, Reading } from '@shared/files'
import { blockedBy } from '@shared/refusals'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useMaps } from '../../globe/maps/store'
import { onConnected, onStation, station } from '../../station'
import { attempt, clearToasts, showToast } from '../../ui/toasts'
import { showView } from '../../view'
import { redo, undo } from '../editor/history'
import { leadTo } from '../settings/sought-field'
import { useWorkspace } from '../workspace'
import { doubtIn, type Doubt } from './doubt'
import { chooseFiles, download, handOver } from './transfer'

export interface Question extends Doubt {
  answer(reading: Reading): Promise<void>
}

const ADDED = {
  roads: 'Imported the roads.',
  noFlyZones: 'Imported the no-fly zones.',
  fence: 'Imported the fence.',
  terrain: 'Imported the terrain.',
}

/** Opening, importing, saving and exporting, with the questions that they may have to ask. */
export const useFiles = defineStore('files', () => {
  const workspace = useWorkspace()
  const maps = useMaps()
  const state = shallowRef<FileState>({ fileName: null, unsaved: false, recovered: false, recent: [] })
  /** Opens what was asked for, once the user has decided about their changes. */
  const pendingOpen = shallowRef<() => Promise<unknown>>()
  const question = shallowRef<Question>()
  const reading = shallowRef(0)
  const exportable = computed(() => (workspace.outdated || workspace.searching ? null : workspace.offered))

  /** Shows a failure, or asks what the reader is in doubt about and tries again. */
  async function read(action: (answers: Reading) => Promise<unknown>, answers: Reading = {}): Promise<void> {
    reading.value++
    try {
      await action(answers)
    } catch (error) {
      const doubt = doubtIn(messageOf(error))
      if (doubt) question.value = { ...doubt, answer: (more) => read(action, { ...answers, ...more }) }
      else showToast(messageOf(error), 'danger')
    } finally {
      reading.value--
    }
  }

  function readFiles(files: File[], use: (files: ChosenFile[], answers: Reading) => Promise<unknown>): Promise<void> {
    clearToasts()
    const chosen = Promise.all(files.map(handOver))
    return read(async (answers) => files.length > 0 && use(await chosen, answers))
  }

  async function replace(open: () => Promise<unknown>): Promise<void> {
    if (state.value.unsaved) pendingOpen.value = open
    else await open()
  }

  /** Does with files what their content calls for. */
  function open(files: File[]): Promise<void> {
    return readFiles(files, openChosen)
  }

  async function openChosen(chosen: ChosenFile[], answers: Reading): Promise<void> {
    const kind = await station.identifyFiles(chosen, answers)
    if (kind === 'map') return addMaps(chosen, answers)
    if (kind === 'log') return review(chosen)
    if (kind === 'project') return replace(() => read((all) => station.openFiles(chosen, all), answers))
    await station.importLayer(kind, chosen, answers)
    showToast(ADDED[kind], 'good')
  }

  function review(logs: ChosenFile[]): Promise<void> {
    showView('review')
    return station.openLogs(logs)
  }

  async function importLayer(kind: ImportKind): Promise<void> {
    await readFiles(await chooseFiles(), (chosen, answers) => station.importLayer(kind, chosen, answers))
  }

  async function importMaps(): Promise<void> {
    const files = await chooseFiles()
    // The dialog would cover whatever the reader has to say.
    maps.choosing = false
    await readFiles(files, addMaps)
  }

  async function addMaps(files: ChosenFile[], answers: Reading): Promise<void> {
    for (const file of files) await station.importMap(file, answers)
    maps.revealLatest()
  }

  /** Resolves to whether the project is now saved. */
  async function save(how: 'save' | 'save-as' = 'save'): Promise<boolean> {
    commitTyping()
    let isSaved = false
    await attempt(async () => {
      const outcome = await station.saveProject(how)
      if (typeof outcome === 'object') await download(outcome)
      isSaved = outcome !== 'cancelled'
    })
    const [refusal] = workspace.refusals
    const saved = refusal === workspace.refusedPoint ? 'Saved' : 'Saved with no plan, and'
    if (isSaved && refusal) showToast(`${saved} without the refused value of “${refusal.label}”.`, 'warning')
    return isSaved
  }

  async function exportCurrent(format: ExportFormat): Promise<void> {
    commitTyping()
    const offered = exportable.value
    if (offered) return void (await attempt(async () => download(await station.exportPlan(offered.id, format))))
    const unfinished = workspace.outdated
      ? 'The project has changed, so export again once it has a new plan.'
      : 'There is no finished plan to export yet.'
    showToast(`Nothing was exported. ${blockedBy(workspace.refusals) ?? unfinished}`)
    if (workspace.refusals.length > 0) leadTo(workspace.refusals[0])
  }

  async function run(command: FileCommand): Promise<unknown> {
    switch (command.action) {
      case 'new':
        return replace(() => attempt(() => station.newProject()))
      case 'open':
        return open(await chooseFiles())
      case 'chosen':
        return read((answers) => openChosen([command.file], answers))
      case 'recent':
        return replace(() => attempt(() => station.openRecent(command.id)))
      case 'sample':
        return replace(() => attempt(() => station.openSample(command.sample)))
      case 'save':
      case 'save-as':
        return save(command.action)
      case 'import':
        return importLayer(command.kind)
      case 'undo':
        return undo()
      case 'redo':
        return redo()
      case 'maps':
        return (maps.choosing = true)
      case 'export':
        return exportCurrent(command.format)
    }
  }

  function apply(next: FileState): void {
    if (next.recovered && !state.value.recovered) showToast('Your unsaved work from last time is restored.', 'good')
    state.value = next
  }

  onStation('fileStateChanged', apply)
  onConnected(() => attempt(async () => apply(await station.getFileState())))

  return {
    state,
    pendingOpen,
    question,
    reading,
    exportable,
    run,
    open,
    replace,
    importLayer,
    importMaps,
    save,
    exportCurrent,
  }
})

/** A value that is still being typed is committed when its field is left. */
function commitTyping(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur()
}
