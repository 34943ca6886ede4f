/** The MAVLink numbers that mission files treat specially. */
export const COMMAND = {
  waypoint: 16,
  jump: 177,
  fenceReturnPoint: 5000,
  fenceInclusionVertex: 5001,
  fenceExclusionVertex: 5002,
  fenceInclusionCircle: 5003,
  fenceExclusionCircle: 5004,
  rallyPoint: 5100,
} as const

export const FRAME = { amsl: 0, relative: 3, terrain: 10 } as const

const WITHOUT_INT: Record<number, number> = { 5: FRAME.amsl, 6: FRAME.relative, 11: FRAME.terrain }

/** The `_INT` frames belong to the wire, and ground stations misread them in files. */
export function fileFrame(frame: number): number {
  return WITHOUT_INT[frame] ?? frame
}

export function isGlobalFrame(frame: number): boolean {
  return Object.values<number>(FRAME).includes(fileFrame(frame))
}
