/** A second signal counts within these times. npm and a closing terminal each deliver one twice at once. */
const CONFIRM_MS = { from: 300, to: 10_000 }
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export interface InterruptOptions {
  /** What quitting now would leave behind. With null, the first signal quits. */
  warning(): string | null
  /** Called after the warning has been printed. */
  onWarned?(signal: NodeJS.Signals): void
  quit(): void
}

/** Makes Ctrl+C, SIGTERM and SIGHUP ask first, until the function that it returns is called. */
export function askBeforeQuitting({ warning, onWarned, quit }: InterruptOptions): () => void {
  let askedMs = -Infinity
  function hear(signal: NodeJS.Signals): void {
    const sinceMs = performance.now() - askedMs
    if (sinceMs < CONFIRM_MS.from) return
    const text = warning()
    if (text === null || sinceMs < CONFIRM_MS.to) return quit()
    askedMs = performance.now()
    const again = signal === 'SIGINT' ? 'press Ctrl+C' : `send ${signal}`
    console.error(`\n${text} To quit anyway, ${again} again within ${CONFIRM_MS.to / 1000} s.`)
    onWarned?.(signal)
  }
  for (const signal of SIGNALS) process.on(signal, hear)
  return () => SIGNALS.forEach((signal) => process.off(signal, hear))
}
