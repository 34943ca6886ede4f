import type { Change } from '@shared/review'

/** A narrower band could not be seen, and a long log may have thousands. */
const LEAST_SHARE = 0.001

export interface Band<T> {
  value: T
  /** Shares of the range in view. */
  left: number
  width: number
}

export function bandsOf<T>(changes: Change<T>[], [fromS, toS]: [number, number]): Band<T>[] {
  const shareAt = (timeS: number): number => Math.max(0, Math.min(1, (timeS - fromS) / (toS - fromS)))
  return changes
    .map(({ timeS, value }, index) => {
      const left = shareAt(timeS)
      return { value, left, width: shareAt(changes.at(index + 1)?.timeS ?? toS) - left }
    })
    .filter(({ width }) => width >= LEAST_SHARE)
}

/** The mode while armed, and null while disarmed. A log that does not say counts as armed. */
export function armedModes(modes: Change<string>[], armed: Change<boolean>[]): Change<string | null>[] {
  const merged = [...modes, ...armed].sort((a, b) => a.timeS - b.timeS)
  let [mode, isArmed] = ['Armed', armed.length === 0]
  return merged
    .map(({ timeS, value }) => {
      if (typeof value === 'string') mode = value
      else isArmed = value
      return { timeS, value: isArmed ? mode : null }
    })
    .filter(({ value }, index, all) => value !== all[index - 1]?.value)
}
