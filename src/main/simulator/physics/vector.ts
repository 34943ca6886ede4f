import type { Point } from '@shared/geo/point'

export const ZERO: Point = { x: 0, y: 0 }

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y })
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y })
export const scaled = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor })
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y
export const magnitude = (a: Point): number => Math.sqrt(dot(a, a))
export const polar = (angle: number, size: number): Point => ({ x: size * Math.cos(angle), y: size * Math.sin(angle) })
export const angleOf = (a: Point): number => Math.atan2(a.y, a.x)

export function limited(a: Point, most: number): Point {
  const size = magnitude(a)
  return size > most ? scaled(a, most / size) : a
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** `value` moved towards `goal` by no more than `most`. */
export const approach = (value: number, goal: number, most: number): number => value + clamp(goal - value, -most, most)

/** An angle brought into [-π, π]. */
export const wrapAngle = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI))

/** Maps one range on to another. Beyond the first, the nearer end holds. */
export function interpolate(value: number, [from, to]: [number, number], [low, high]: [number, number]): number {
  return value <= from ? low : low + (high - low) * Math.min(1, (value - from) / (to - from))
}
