import { STALE_AFTER_MS } from '@shared/fleet'
import { computed, ref } from 'vue'
import { connected } from '../station'

const isOverdue = ref(false)
let timer: ReturnType<typeof setTimeout> | undefined

/** The station works out the age of the data, so a station that has stopped would leave old data looking fresh. */
export const isStationSilent = computed(() => isOverdue.value || !connected.value)

/** For each change to the fleet. One that has a vehicle changes every second, if only by growing older. */
export function notePulse(): void {
  isOverdue.value = false
  clearTimeout(timer)
  timer = setTimeout(() => (isOverdue.value = true), STALE_AFTER_MS)
}
