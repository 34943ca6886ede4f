import { messageOf } from '@shared/errors'
import { shallowRef } from 'vue'
import type { Tone } from './tone'

interface Toast {
  tone: Tone
  text: string
}

const MOST_SHOWN = 3
const LIFETIME_MS = 5000

export const toasts = shallowRef<Toast[]>([])

/** Warnings and errors stay until they are dismissed: the operator may be looking at the sky. */
export function showToast(text: string, tone: Tone = 'neutral'): void {
  const toast = { tone, text }
  toasts.value = [...toasts.value.filter((other) => other.text !== text), toast].slice(-MOST_SHOWN)
  if (tone === 'neutral' || tone === 'good') setTimeout(() => dismissToast(toast), LIFETIME_MS)
}

export function dismissToast(toast: Toast): void {
  toasts.value = toasts.value.filter((other) => other !== toast)
}

export function clearToasts(): void {
  toasts.value = []
}

/** Runs an action and shows its failure, if any. Resolves to whether it succeeded. */
export async function attempt(action: () => unknown): Promise<boolean> {
  try {
    await action()
    return true
  } catch (error) {
    showToast(messageOf(error), 'danger')
    return false
  }
}
