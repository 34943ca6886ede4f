const MOST_NAMED = 3

/** For messages: the first few names in quotes, and a count of the rest. A name that several share is given once. */
export function namesOf(named: readonly { name: string }[]): string {
  const names = [...new Set(named.map(({ name }) => `"${name}"`))]
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ''
  return names.slice(0, MOST_NAMED).join(', ') + more
}
