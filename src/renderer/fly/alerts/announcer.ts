import type { Alert } from '@shared/fleet'

/** The part of the browser's speech synthesis that alerts need. */
export interface Voice {
  say(text: string): void
  hush(): void
}

/** Speaks each alert once, for as long as its cause lasts. A new critical one cuts off whatever is being said. */
export function announcer(voice: Voice): (ranked: Alert[]) => void {
  let known = new Set<string>()
  return (ranked) => {
    const fresh = ranked.filter(({ id }) => !known.has(id))
    known = new Set(ranked.map(({ id }) => id))
    const isUrgent = fresh.some(({ level }) => level === 'critical')
    if (isUrgent) voice.hush()
    const standing = isUrgent ? ranked.filter((alert) => alert.level === 'critical' && !fresh.includes(alert)) : []
    for (const { text } of [...fresh, ...standing]) voice.say(text)
  }
}
