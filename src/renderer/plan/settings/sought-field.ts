import type { Refusal } from '@shared/refusals'
import { shallowRef, watchPostEffect, type ShallowRef } from 'vue'
import { showView } from '../../view'

/** The refused value that the user is being led to, until its field has the focus. */
export const sought = shallowRef<Refusal>()

export function leadTo(refusal: Refusal): void {
  showView('plan')
  sought.value = refusal
}

export function focusWhenSought(path: () => string, field: Readonly<ShallowRef<{ focus(): void } | null>>): void {
  watchPostEffect(() => {
    if (sought.value?.path !== path() || !field.value) return
    field.value.focus()
    sought.value = undefined
  })
}
