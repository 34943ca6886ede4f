import type { Answer } from '@shared/fleet'

/** An expected way for a request to end badly. Any other error is a fault of ours. */
export class Failure extends Error {
  override readonly name = 'Failure'

  constructor(
    readonly outcome: Exclude<Answer['outcome'], 'accepted'>,
    text: string,
  ) {
    super(text)
  }
}

export function blockIf(reason: string | null): void {
  if (reason !== null) throw new Failure('blocked', reason)
}

/** For `catch`: lets these failures pass, and throws anything else again. */
export function ignore(...outcomes: Failure['outcome'][]): (error: unknown) => void {
  return (error) => {
    if (!(error instanceof Failure && outcomes.includes(error.outcome))) throw error
  }
}

/** Runs a request that resolves to its words of success. */
export async function answerOf(request: () => Promise<string>): Promise<Answer> {
  try {
    return { outcome: 'accepted', text: await request() }
  } catch (error) {
    if (error instanceof Failure) return { outcome: error.outcome, text: error.message }
    throw error
  }
}

/** A MAVLink enum's name for a value, as words. */
export function wordsFor(names: Partial<Record<number, string>>, value: number): string {
  return names[value]?.toLowerCase().replaceAll('_', ' ') ?? `code ${value}`
}
