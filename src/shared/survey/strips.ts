import type { Point } from '../geo/point'
import { boxOf, edgesOf, type Ring, type Segment } from '../geo/polygon'

/** An autopilot would merge the ends of a shorter strip into one waypoint. */
const MIN_STRIP_M = 5

/** Survey coordinates are not exact to a millimetre, so that much of a field's width earns no further strip. */
const WIDTH_TOLERANCE = 1e-3

/** Keeps an edge that lies on the line between two bands out of both. */
const HAIR_M = 1e-6

type Span = [start: number, end: number]

export interface Sweep {
  heading: number
  spacingM: number
}

/**
 * Cuts a field (its outline, then its holes) into parallel rows of strips. Each strip runs as far as any ground of its
 * band does, not just its centre line, so slanted edges are covered. Rows are in order, and strips along the heading.
 */
export function cutStrips(rings: readonly Ring[], { heading, spacingM }: Sweep): Segment[][] {
  const turned = rings.map((ring) => ring.map(rotation(-heading)))
  const { minY, maxY } = boxOf(turned[0])
  const count = Math.max(1, Math.ceil((maxY - minY) / spacingM - WIDTH_TOLERANCE))
  const bottom = (minY + maxY - count * spacingM) / 2
  const rows = Array.from({ length: count }, (_, row) => ({
    centre: bottom + (row + 0.5) * spacingM,
    spans: [] as Span[],
    crossings: turned.map((): number[] => []),
  }))

  turned.forEach((ring, ringIndex) => {
    for (const [from, to] of edgesOf(ring)) {
      const [low, high] = from.y <= to.y ? [from, to] : [to, from]
      const xAt = (y: number): number => low.x + ((y - low.y) / (high.y - low.y)) * (high.x - low.x)
      const first = Math.max(0, Math.floor((low.y + HAIR_M - bottom) / spacingM))
      const last = Math.min(count - 1, Math.floor((high.y - HAIR_M - bottom) / spacingM))
      for (let row = first; row <= last; row++) {
        const { centre, spans, crossings } = rows[row]
        const enter = low.y >= centre - spacingM / 2 ? low.x : xAt(centre - spacingM / 2)
        const leave = high.y <= centre + spacingM / 2 ? high.x : xAt(centre + spacingM / 2)
        spans.push([Math.min(enter, leave), Math.max(enter, leave)])
        if (low.y <= centre && centre < high.y) crossings[ringIndex].push(xAt(centre))
      }
    }
  })

  const turnBack = rotation(heading)
  return rows.map(({ centre, spans, crossings }) =>
    merge([...spans, ...insideSpans(crossings)])
      .map(lengthen)
      .map(([start, end]): Segment => [turnBack({ x: start, y: centre }), turnBack({ x: end, y: centre })]),
  )
}

function rotation(angle: number): (point: Point) => Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return ({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos })
}

/** Where a line is inside the first ring and no other, given where it crosses each. Holes may overlap. */
function insideSpans(crossingsByRing: number[][]): Span[] {
  const events = crossingsByRing.flatMap((crossings, ring) => crossings.map((x) => ({ x, ring })))
  events.sort((a, b) => a.x - b.x)
  const within = new Set<number>()
  return events.flatMap(({ x, ring }, index): Span[] => {
    if (!within.delete(ring)) within.add(ring)
    return within.size === 1 && within.has(0) ? [[x, events[index + 1].x]] : []
  })
}

/** Spans joined where they overlap, or where the gap is too short to stop for. */
function merge(spans: Span[]): Span[] {
  const merged: Span[] = []
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1)
    if (last && start <= last[1] + MIN_STRIP_M) last[1] = Math.max(last[1], end)
    else merged.push([start, end])
  }
  return merged
}

function lengthen([start, end]: Span): Span {
  const extra = Math.max(0, MIN_STRIP_M - (end - start)) / 2
  return [start - extra, end + extra]
}
