/** The first item of least cost; undefined when there is none of finite cost. */
export function minBy<T>(items: Iterable<T>, costOf: (item: T) => number): T | undefined {
  let best: T | undefined
  let least = Infinity
  for (const item of items) {
    const cost = costOf(item)
    if (cost < least) [best, least] = [item, cost]
  }
  return best
}

export function sumBy<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let sum = 0
  for (const item of items) sum += amountOf(item)
  return sum
}

/** The value under the key, made and stored on first use. */
export function remember<K, V>(store: Map<K, V>, key: K, make: () => V): V {
  const stored = store.get(key)
  if (stored !== undefined || store.has(key)) return stored as V
  const made = make()
  store.set(key, made)
  return made
}

/** At most `count` of the items, evenly spread. */
export function spread<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items]
  return Array.from({ length: count }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / count)])
}

/** Each item with the one after it. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index], item])
}
