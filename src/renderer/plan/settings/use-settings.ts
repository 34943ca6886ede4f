import type { Settings } from '@shared/project/settings'
import { computed, type ComputedRef } from 'vue'
import { useWorkspace } from '../workspace'

interface EditableSettings {
  settings: ComputedRef<Settings>
  /** Plans again, unless the value is the same. */
  set(path: string, value: unknown): void
}

/** For the components of the Settings tab, which is shown only once there is a project. */
export function useSettings(): EditableSettings {
  const workspace = useWorkspace()
  const settings = computed(() => {
    if (!workspace.project) throw new Error('There is no project to set.')
    return workspace.project.settings
  })
  return { settings, set: (path, value) => void workspace.choose(path, value) }
}
