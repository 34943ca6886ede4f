import { shallowRef } from 'vue'
import type { Relief } from './relief'

// What lies under the layers. Whatever reads these while it is drawn is drawn again when they change.

/** Undefined while the ground is level. */
export const relief = shallowRef<Relief>()

/** Terrain or imagery is in view, so the grid is not needed and fills must let it through. */
export const showsMap = shallowRef(false)
