import { ref, watch } from 'vue'

/** For a browser, which grants the lock only to a visible tab. The desktop app keeps itself awake from main. */
export function keepAwakeWhile(isNeeded: () => boolean): void {
  if (window.oxturn || !('wakeLock' in navigator)) return
  const isVisible = ref(!document.hidden)
  document.addEventListener('visibilitychange', () => (isVisible.value = !document.hidden))
  watch(
    () => isNeeded() && isVisible.value,
    (wanted, _, onCleanup) => {
      if (!wanted) return
      const lock = navigator.wakeLock.request().catch(() => undefined)
      onCleanup(() => void lock.then((held) => held?.release()))
    },
  )
}
