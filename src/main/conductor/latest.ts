/** Makes a value anew only when its arguments are not those of the last call. */
export function latest<Keys extends unknown[], Value>(make: (...keys: Keys) => Value): (...keys: Keys) => Value {
  let last: { keys: Keys; value: Value } | undefined
  return (...keys) => {
    if (!last || last.keys.some((key, index) => key !== keys[index])) last = { keys, value: make(...keys) }
    return last.value
  }
}
