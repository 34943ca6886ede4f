import { onScopeDispose, ref, watch, type Ref } from 'vue'
import { useReview } from './store'

export const SPEEDS = [1, 5, 20, 100]

/** While `playing` is set, log time runs at `speed` times real time. */
export function usePlayback(): { playing: Ref<boolean>; speed: Ref<number> } {
  const review = useReview()
  const playing = ref(false)
  const speed = ref(5)
  let frame = 0

  const isAtTheEnd = (): boolean => review.timeS >= (review.log?.durationS ?? 0)

  function advance(sinceMs: number): void {
    frame = requestAnimationFrame(() => {
      const nowMs = performance.now()
      review.seek(review.timeS + (speed.value * (nowMs - sinceMs)) / 1000)
      if (isAtTheEnd()) playing.value = false
      else advance(nowMs)
    })
  }

  watch(playing, () => {
    cancelAnimationFrame(frame)
    if (!playing.value) return
    if (isAtTheEnd()) review.seek(0)
    advance(performance.now())
  })
  onScopeDispose(() => cancelAnimationFrame(frame))
  return { playing, speed }
}
