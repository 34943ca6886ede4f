import { messageOf } from '@shared/errors'
import type { Answer, VehicleCommand } from '@shared/fleet'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { station } from '../../station'
import { showToast } from '../../ui/toasts'

interface Order {
  vehicleId: string
  command: VehicleCommand
}

const SUCCESS_SHOWN_MS = 20_000

/** No command reaches the station but through `ask` and the operator's `confirm`. */
export const useCommands = defineStore('commands', () => {
  const asked = shallowRef<Order>()
  /** How the latest request went. It has no outcome while the vehicle has yet to answer. */
  const latest = shallowRef<{ subject: string; text: string; outcome?: Answer['outcome'] }>()

  function ask(vehicleId: string, command: VehicleCommand): void {
    asked.value = { vehicleId, command }
  }

  function dismiss(): void {
    asked.value = undefined
  }

  async function confirm(subject: string, { vehicleId, command }: Order): Promise<void> {
    dismiss()
    await report(subject, () => station.command(vehicleId, command))
  }

  /** Shows the vehicle's answer to a request. A failure is never lost behind a later request's answer. */
  async function report(subject: string, request: () => Promise<Answer>): Promise<void> {
    const waiting = (latest.value = { subject, text: 'Waiting for its answer…' })
    const { outcome, text } = await request().catch((error): Answer => ({ outcome: 'blocked', text: messageOf(error) }))
    if (latest.value === waiting) latest.value = { subject, outcome, text }
    else if (outcome !== 'accepted' && outcome !== 'cancelled') showToast(`${subject}: ${text}`, 'danger')
  }

  // Good news grows stale. A failure stays until it is put away.
  watch(latest, (shown, _, onCleanup) => {
    if (shown?.outcome !== 'accepted' && shown?.outcome !== 'cancelled') return
    const timer = setTimeout(() => (latest.value = undefined), SUCCESS_SHOWN_MS)
    onCleanup(() => clearTimeout(timer))
  })

  return { asked, latest, ask, dismiss, confirm, report }
})
