import { expect } from 'vitest'

/** Matches a point within half a metre. */
export const near = (x: number, y: number): unknown => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) })
