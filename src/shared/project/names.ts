import { listed } from '../words'

/** For messages: the first few names in quotes, and a count of the rest. A name that several share is given once. */
export function namesOf(named: readonly { name: string }[]): string {
  return listed([...new Set(named.map(({ name }) => `"${name}"`))])
}
