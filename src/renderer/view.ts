import { ref } from 'vue'

export type View = 'plan' | 'fly'

const KEY = 'view'

/** Remembered, so that reloading the window during a flight comes back to the flight. */
export const view = ref<View>(sessionStorage.getItem(KEY) === 'fly' ? 'fly' : 'plan')

export function showView(next: View): void {
  view.value = next
  sessionStorage.setItem(KEY, next)
}
