import { ref } from 'vue'

const VIEWS = ['plan', 'fly', 'review'] as const
export type View = (typeof VIEWS)[number]

const KEY = 'view'

/** Remembered, so that reloading the window during a flight comes back to the flight. */
export const view = ref<View>(VIEWS.find((each) => each === sessionStorage.getItem(KEY)) ?? 'plan')

export function showView(next: View): void {
  view.value = next
  sessionStorage.setItem(KEY, next)
}
