import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import type { Edit, OfferedPlan, Planning, Workspace } from '@shared/workspace'
import { defineStore } from 'pinia'
import { computed, reactive, shallowRef } from 'vue'
import { onConnected, onStation, station } from '../station'
import { attempt, showToast } from '../ui/toasts'

/** A mirror of the station's workspace. Its values are replaced whole, never changed in place. */
export const useWorkspace = defineStore('workspace', () => {
  /** Undefined until the station first answers. */
  const project = shallowRef<Project>()
  const offered = shallowRef<OfferedPlan | null>(null)
  const planning = shallowRef<Planning>({ status: 'idle' })
  /** What has been edited in this window since the project was opened or saved. */
  const unsaved = reactive({ settings: false, site: false })

  const plan = computed<Plan | undefined>(() => offered.value?.plan)
  const outdated = computed(() => offered.value?.outdated ?? false)
  const searching = computed(() => planning.value.status === 'running')

  function apply(change: Partial<Workspace>): void {
    if (change.project) project.value = change.project
    if (change.planning) planning.value = change.planning
    if (change.offered === undefined) return
    const known = change.offered?.id === offered.value?.id ? plan.value : undefined
    // The same plan keeps its identity, so that marking it outdated redraws nothing.
    offered.value = change.offered && { ...change.offered, plan: known ?? change.offered.plan }
  }

  async function refresh(): Promise<void> {
    const workspace = await station.getWorkspace()
    // A restarted station counts its plans afresh.
    offered.value = null
    apply(workspace)
  }

  async function edit(change: Edit): Promise<void> {
    if (await attempt(() => station.edit(change))) unsaved[change.kind === 'settings' ? 'settings' : 'site'] = true
    else await attempt(refresh)
  }

  /** Shown at once, so that a second quick change builds on the first. */
  function changeSettings(settings: Settings): Promise<void> {
    project.value &&= { ...project.value, settings }
    return edit({ kind: 'settings', settings })
  }

  onStation('workspaceChanged', apply)
  onStation('warned', (text) => showToast(text, 'warning'))
  onConnected(() => attempt(refresh))

  return { project, offered, planning, plan, outdated, searching, unsaved, edit, changeSettings }
})
