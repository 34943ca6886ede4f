import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import type { Refusal } from '@shared/refusals'
import type { Edit, OfferedPlan, Planning, Unchanged, UndoLabels, WhatIfRow, Workspace } from '@shared/workspace'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { onConnected, onStation, station } from '../station'
import { attempt, showToast } from '../ui/toasts'
import { same } from './settings/change'
import { withChosen, withSettings, withTyped, type Typed } from './settings/recheck'

/** A mirror of the station's workspace. Its values are replaced whole, never changed in place. */
export const useWorkspace = defineStore('workspace', () => {
  /** Undefined until the station first answers. */
  const project = shallowRef<Project>()
  const offered = shallowRef<OfferedPlan | null>(null)
  const planning = shallowRef<Planning>({ status: 'idle' })
  const opened = shallowRef(0)
  const history = shallowRef<UndoLabels>({ undo: null, redo: null })
  const whatIfs = shallowRef<WhatIfRow[] | null>(null)
  const standing = shallowRef<Refusal[]>([])
  /** Not sent to the station, whose history would bring it back after its card has gone. */
  const refusedPoint = shallowRef<Refusal>()
  let held: Partial<Workspace>[] | undefined

  const plan = computed<Plan | undefined>(() => offered.value?.plan)
  const refusals = computed(() => (refusedPoint.value ? [...standing.value, refusedPoint.value] : standing.value))
  const outdated = computed(() => !!offered.value && (offered.value.outdated || !!refusedPoint.value))
  const searching = computed(() => planning.value.status === 'running')

  /** What is unchanged keeps its identity, so that nothing is drawn again for it. */
  function apply(change: Partial<Workspace>, unchanged: Unchanged = {}): void {
    if (change.project && unchanged.terrain) change.project.site.terrain = project.value?.site.terrain ?? []
    if (change.project && unchanged.zones) change.project.site.noFlyZones = project.value?.site.noFlyZones ?? []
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
    standing.value = await station.getRefusals()
  }

  function edit(change: Edit): Promise<boolean> {
    return attempt(() => station.edit(change))
  }

  /** Shown at once, so that a second quick change builds on the first, and the old plan is not exported meanwhile. */
  async function retype(change: (before: Typed) => Typed): Promise<boolean> {
    if (!project.value) return false
    const before = { settings: project.value.settings, refusals: standing.value }
    const after = change(before)
    if (same(after, before)) return true
    project.value = { ...project.value, settings: after.settings }
    standing.value = after.refusals
    offered.value &&= { ...offered.value, outdated: true }
    const done = await attempt(() => station.changeSettings(after.settings, after.refusals))
    if (!done) await attempt(refresh)
    return done
  }

  const enter = (entry: Refusal): Promise<boolean> => retype((before) => withTyped(before, entry))
  const choose = (path: string, value: unknown): Promise<boolean> => retype((before) => withChosen(before, path, value))
  const changeSettings = (settings: Settings): Promise<boolean> => retype((before) => withSettings(before, settings))
  const withdraw = (path: string): Promise<boolean> =>
    retype((before) => ({ ...before, refusals: before.refusals.filter((refusal) => refusal.path !== path) }))

  onStation('refusalsChanged', (refused) => (standing.value = refused))
  onStation('workspaceChanged', hear)
  onStation('warned', (text) => showToast(text, 'warning'))
  onConnected(() =>
    attempt(async () => (await station.takeEarlyWarnings()).forEach((text) => showToast(text, 'warning'))),
  )
  onConnected(() => attempt(refresh))

  return {
    project,
    opened,
    history,
    whatIfs,
    refusals,
    refusedPoint,
    offered,
    planning,
    plan,
    outdated,
    searching,
    edit,
    enter,
    choose,
    changeSettings,
    withdraw,
    holdStill,
  }
})
