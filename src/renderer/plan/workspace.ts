import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import type { Edit, OfferedPlan, Planning, Unchanged, UndoLabels, WhatIfRow, Workspace } from '@shared/workspace'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { onConnected, onStation, station } from '../station'
import { attempt, showToast } from '../ui/toasts'

/** A mirror of the station's workspace. Its values are replaced whole, never changed in place. */
export const useWorkspace = defineStore('workspace', () => {
  /** Undefined until the station first answers. */
  const project = shallowRef<Project>()
  const offered = shallowRef<OfferedPlan | null>(null)
  const planning = shallowRef<Planning>({ status: 'idle' })
  const opened = shallowRef(0)
  const history = shallowRef<UndoLabels>({ undo: null, redo: null })
  const whatIfs = shallowRef<WhatIfRow[] | null>(null)
  let held: Partial<Workspace>[] | undefined

  const plan = computed<Plan | undefined>(() => offered.value?.plan)
  const outdated = computed(() => offered.value?.outdated ?? false)
  const searching = computed(() => planning.value.status === 'running')

  /** What is unchanged keeps its identity, so that nothing is drawn again for it. */
  function apply(change: Partial<Workspace>, unchanged: Unchanged = {}): void {
    if (change.project && unchanged.terrain) change.project.site.terrain = project.value?.site.terrain ?? []
    if (change.project) project.value = change.project
    if (change.opened !== undefined) opened.value = change.opened
    if (change.history) history.value = change.history
    if (change.planning) planning.value = change.planning
    if (change.whatIfs !== undefined) whatIfs.value = change.whatIfs
    if (change.offered !== undefined) offered.value = change.offered
    if (unchanged.plan) offered.value &&= { ...offered.value, outdated: true }
  }

  /** Holds back news of planning until the returned function is called, so that a new plan never jolts a drag. */
  function holdStill(): () => void {
    held = []
    return () => {
      catchUp()
      held = undefined
    }
  }

  function catchUp(): void {
    for (const change of held?.splice(0) ?? []) apply(change)
  }

  function hear(change: Partial<Workspace>, unchanged?: Unchanged): void {
    if (held && !change.project) return void held.push(change)
    catchUp()
    apply(change, unchanged)
  }

  async function refresh(): Promise<void> {
    apply(await station.getWorkspace())
  }

  async function edit(change: Edit): Promise<boolean> {
    const done = await attempt(() => station.edit(change))
    if (!done && change.kind === 'settings') await attempt(refresh)
    return done
  }

  /** Shown at once, so that a second quick change builds on the first. */
  function changeSettings(settings: Settings): Promise<boolean> {
    project.value &&= { ...project.value, settings }
    return edit({ kind: 'settings', settings })
  }

  onStation('workspaceChanged', hear)
  onStation('warned', (text) => showToast(text, 'warning'))
  onConnected(() => attempt(refresh))

  return {
    project,
    opened,
    history,
    whatIfs,
    offered,
    planning,
    plan,
    outdated,
    searching,
    edit,
    changeSettings,
    holdStill,
  }
})
