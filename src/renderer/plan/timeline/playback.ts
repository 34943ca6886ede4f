import { onScopeDispose, ref, watch, type Ref } from 'vue'

/** Any plan plays through in this time. */
const PLAY_MS = 45_000

/** While the returned flag is set, `timeS` runs on to the end of the plan. */
export function usePlayback(timeS: Ref<number>, durationS: () => number): Ref<boolean> {
  const playing = ref(false)
  let frame = 0

  function advance(sinceMs: number): void {
    frame = requestAnimationFrame(() => {
      const nowMs = performance.now()
      timeS.value = Math.min(durationS(), timeS.value + (durationS() * (nowMs - sinceMs)) / PLAY_MS)
      if (timeS.value < durationS()) advance(nowMs)
      else playing.value = false
    })
  }

  watch(playing, () => {
    cancelAnimationFrame(frame)
    if (!playing.value) return
    if (timeS.value >= durationS()) timeS.value = 0
    advance(performance.now())
  })
  watch(durationS, () => (playing.value = false))
  onScopeDispose(() => cancelAnimationFrame(frame))

  return playing
}
