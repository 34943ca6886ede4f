import { InvalidArgumentError } from 'commander'

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** An option parser for a number within bounds. */
export function numberIn(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN
    if (!(value >= low && value <= high)) throw new InvalidArgumentError(`Give a number from ${low} to ${high}.`)
    return value
  }
}

export function integerIn(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = numberIn(low, high)(text)
    if (!Number.isInteger(value)) throw new InvalidArgumentError(`Give a whole number from ${low} to ${high}.`)
    return value
  }
}
