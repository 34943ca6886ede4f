/** The user's file, setting or argument is at fault. The message names the cause and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

/** The input is sound, but nothing can be flown. The message says which limit binds and what would fix it. */
export class InfeasibleError extends Error {
  override readonly name = 'InfeasibleError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
