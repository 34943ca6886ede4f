import { ref } from 'vue'

const BEAT_MS = 1000

/** Each change to a trail redraws the whole globe, so all trails change together, and seldom. */
export const trailBeat = ref(0)

setInterval(() => trailBeat.value++, BEAT_MS)
