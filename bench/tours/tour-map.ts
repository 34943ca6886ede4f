import { dubinsPaths, dubinsPoints } from '@shared/geo/dubins'
import { headingOf, type Point, type Pose } from '@shared/geo/point'
import type { Instance } from '@shared/tour/instance'
import type { Solution } from '@shared/tour/solution'
import { COLOURS, line, tag, text, writeSvg } from './svg'

export interface Panel {
  readonly title: string
  readonly instance: Instance
  readonly solution: Solution
}

const WIDTH = 900
const LEGEND_HEIGHT = 36
const MARGIN = 24
const TITLE_HEIGHT = 22
const STROKES = {
  M: { stroke: COLOURS.multirotor },
  F: { stroke: COLOURS.fixedWing, 'stroke-dasharray': '6 2' },
  T: { stroke: COLOURS.ride, 'stroke-dasharray': '2 3' },
}

const stopMark = (cx: number, cy: number): string => tag('circle', { cx, cy, r: 4, fill: COLOURS.charge })
const startMark = (x: number, y: number): string => tag('rect', { x: x - 4, y: y - 4, width: 8, height: 8 })

/** Draws tours side by side, in square panels. */
export function drawTours(name: string, columns: number, panels: Panel[]): void {
  const side = WIDTH / columns
  const drawn = panels.map((panel, index) => {
    const corner = `translate(${side * (index % columns)} ${LEGEND_HEIGHT + side * Math.floor(index / columns)})`
    return tag('g', { transform: corner }, drawPanel(panel, side).join(''))
  })
  const marks = [
    ...Object.values(STROKES).map(
      (style) => (x: number) =>
        line(
          [
            [x - 12, 18],
            [x + 12, 18],
          ],
          style.stroke,
          { ...style, 'stroke-width': 2 },
        ),
    ),
    (x: number) => stopMark(x, 18),
    (x: number) => startMark(x, 18),
  ]
  const legend = ['Multirotor', 'Fixed wing', 'Ride', 'Landing', 'Start'].map(
    (label, index) => marks[index](36 + 130 * index) + text(54 + 130 * index, 22, label),
  )
  writeSvg(name, WIDTH, LEGEND_HEIGHT + side * Math.ceil(panels.length / columns), [...legend, ...drawn])
}

function drawPanel({ title, instance, solution }: Panel, side: number): string[] {
  const passes = solution.steps.map(({ cell, entry }): Pose[] => {
    const { a, b } = instance.cells[cell]
    const ends = entry === 'a' ? [a, b] : [b, a]
    return ends.map((end) => ({ ...end, heading: headingOf(ends[0], ends[1]) }))
  })
  const place = fit(passes.flat(), side)
  const ways = solution.steps.flatMap(({ edge }, index) => {
    const draw = (points: Point[], kind: keyof typeof STROKES, width: number): string =>
      line(points.map(place), STROKES[kind].stroke, { ...STROKES[kind], 'stroke-width': width })
    const cover = draw(passes[index], edge[0] === 'M' ? 'M' : 'F', 2)
    if (index === passes.length - 1) return [cover]
    const [exit, entry] = [passes[index][1], passes[index + 1][0]]
    if (edge.endsWith('DTU')) return [cover, draw([exit, entry], 'T', 2.5)]
    if (edge.includes('M', 1)) return [cover, draw([exit, entry], 'M', 1)]
    return [cover, draw(dubinsPoints(dubinsPaths(exit, entry, instance.turnRadius)[0], 0.4), 'F', 1)]
  })
  const landings = solution.ugvRoute.filter(({ action }) => action !== 'leave')
  return [
    text(MARGIN, 16, `${title}: ${Math.round(solution.cost).toLocaleString('en')} s`, { 'font-weight': 'bold' }),
    ...ways,
    ...landings.map(({ at: [x, y] }) => stopMark(...place({ x, y }))),
    startMark(...place(passes[0][0])),
  ]
}

function fit(points: Point[], side: number): (point: Point) => [number, number] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)]
  const [west, north] = [Math.min(...xs), Math.max(...ys)]
  const scale = (side - 2 * MARGIN - TITLE_HEIGHT) / Math.max(Math.max(...xs) - west, north - Math.min(...ys))
  return ({ x, y }) => [MARGIN + scale * (x - west), MARGIN + TITLE_HEIGHT + scale * (north - y)]
}
