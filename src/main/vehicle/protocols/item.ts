import type { common } from 'node-mavlink'

/** A mission, fence or rally item as it travels. `x` and `y` are in 1e-7 degrees where they are a position. */
export type WireItem = Pick<
  common.MissionItemInt,
  'command' | 'frame' | 'autocontinue' | 'param1' | 'param2' | 'param3' | 'param4' | 'x' | 'y' | 'z'
>

/** Longer than the 8 s for which ArduPilot holds an interrupted upload open and denies everything else. */
export const TRANSFER_PATIENCE_MS = 10_000

/** One error may be left over from an earlier transfer. This many, with no progress between, are about ours. */
export const LASTING_OBJECTIONS = 3

export type OnProgress = (fraction: number) => void

/** What PX4 gives as its current item just after an upload. */
export const NO_ITEM = 0xffff
