import { messageOf } from '@shared/errors'
import type { ChosenFile, Reading, SiteLayer } from '@shared/workspace'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { station } from '../../station'
import { attempt, clearToasts, showToast } from '../../ui/toasts'
import { useWorkspace } from '../workspace'
import { doubtIn, type Doubt } from './doubt'
import { chooseFiles, download, encodeFiles } from './transfer'

export interface Question extends Doubt {
  answer(reading: Reading): Promise<void>
}

/** Opening, importing and saving, with the questions that they may have to ask. */
export const useFiles = defineStore('files', () => {
  const workspace = useWorkspace()
  /** Opens what was asked for, once the user has agreed to lose their changes. */
  const pendingOpen = shallowRef<() => Promise<unknown>>()
  const question = shallowRef<Question>()

  async function read(
    files: File[],
    send: (files: ChosenFile[], reading: Reading) => Promise<void>,
    reading: Reading = {},
  ): Promise<void> {
    clearToasts()
    try {
      await send(await encodeFiles(files), reading)
    } catch (error) {
      const message = messageOf(error)
      const doubt = doubtIn(message)
      if (doubt) question.value = { ...doubt, answer: (more) => read(files, send, { ...reading, ...more }) }
      else showToast(message, 'danger')
    }
  }

  async function replace(keepsSettings: boolean, open: () => Promise<unknown>): Promise<void> {
    const { site, settings } = workspace.unsaved
    if (site || (settings && !keepsSettings)) pendingOpen.value = open
    else await open()
  }

  function markSaved(settingsToo = true): void {
    workspace.unsaved.site = false
    if (settingsToo) workspace.unsaved.settings = false
  }

  async function open(files: File[]): Promise<void> {
    if (files.length === 0) return
    const isProject = files.some(({ name }) => /\.oxturn$/i.test(name))
    await replace(!isProject, () =>
      read(files, async (chosen, reading) => {
        await station.openFiles(chosen, reading)
        markSaved(isProject)
      }),
    )
  }

  async function chooseAndOpen(): Promise<void> {
    await open(await chooseFiles())
  }

  function openSample(): Promise<void> {
    return replace(false, async () => (await attempt(() => station.openSample())) && markSaved())
  }

  async function importLayer(layer: SiteLayer): Promise<void> {
    await read(await chooseFiles(), async (chosen, reading) => {
      await station.importLayer(layer, chosen, reading)
      workspace.unsaved.site = true
    })
  }

  async function save(): Promise<void> {
    if (await attempt(async () => download(await station.exportProject()))) markSaved()
  }

  async function exportPlan(planId: number): Promise<void> {
    await attempt(async () => download(await station.exportPlan(planId)))
  }

  return { pendingOpen, question, open, chooseAndOpen, openSample, importLayer, save, exportPlan }
})
