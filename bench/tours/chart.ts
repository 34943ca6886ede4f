import { mean } from '../figures'
import { COLOURS, line, tag, text, writeSvg } from './svg'

export interface Chart {
  readonly title: string
  readonly xLabel: string
  readonly yLabel: string
  readonly xs: number[]
  /** For each series, the trials' results at each x. */
  readonly series: Record<string, number[][]>
  readonly logarithmic?: boolean
}

const [WIDTH, HEIGHT] = [640, 360]
const [LEFT, RIGHT, TOP, BOTTOM] = [76, 610, 66, 308]
const PALETTE = [COLOURS.multirotor, COLOURS.ride, COLOURS.charge]
const DASHES = ['none', '7 4', '2 4']

/** Draws each series' mean in a band from its least to its greatest. */
export function drawChart(name: string, { title, xLabel, yLabel, xs, series, logarithmic }: Chart): void {
  const values = Object.values(series).flat(2)
  const yTicks = logarithmic ? decades(Math.min(...values), Math.max(...values)) : roundSteps(Math.max(...values))
  const bend = logarithmic ? Math.log : Number
  const scale = (ticks: number[], from: number, to: number) => (value: number) =>
    from + ((to - from) * (bend(value) - bend(ticks[0]))) / (bend(ticks[ticks.length - 1]) - bend(ticks[0]))
  const [x, y] = [scale(xs, LEFT, RIGHT), scale(yTicks, BOTTOM, TOP)]
  const centred = { 'text-anchor': 'middle' }

  const axes = [
    text(LEFT, 24, title, { 'font-size': 15, 'font-weight': 'bold' }),
    text((LEFT + RIGHT) / 2, HEIGHT - 12, xLabel, centred),
    text(-(TOP + BOTTOM) / 2, 18, yLabel, { ...centred, transform: 'rotate(-90)' }),
    ...xs.map((tick) => text(x(tick), BOTTOM + 20, tick.toLocaleString('en'), centred)),
    ...yTicks.map((tick) => text(LEFT - 8, y(tick) + 4, tick.toLocaleString('en'), { 'text-anchor': 'end' })),
    ...yTicks.map((tick) =>
      line(
        [LEFT, RIGHT].map((end) => [end, y(tick)]),
        '#ddd',
      ),
    ),
  ]
  const curves = Object.entries(series).flatMap(([label, trials], index) => {
    const colour = PALETTE[index]
    const stroke = { 'stroke-width': 2, 'stroke-dasharray': DASHES[index] }
    const along = (pick: (results: number[]) => number): number[][] =>
      xs.map((at, step) => [x(at), y(pick(trials[step]))])
    const band = [...along((results) => Math.min(...results)), ...along((results) => Math.max(...results)).reverse()]
    const key = LEFT + 190 * index
    return [
      line(band, 'none', { fill: colour, 'fill-opacity': 0.15 }),
      line(along(mean), colour, stroke),
      ...along(mean).map(([cx, cy]) => tag('circle', { cx, cy, r: 3, fill: colour })),
      line(
        [key, key + 24].map((end) => [end, 44]),
        colour,
        stroke,
      ),
      text(key + 30, 48, label),
    ]
  })
  writeSvg(name, WIDTH, HEIGHT, [...axes, ...curves])
}

function roundSteps(most: number): number[] {
  const unit = 10 ** Math.floor(Math.log10(most / 5))
  const step = unit * ([1, 2, 5].find((multiple) => 6 * multiple * unit >= most) ?? 10)
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, index) => index * step)
}

function decades(least: number, most: number): number[] {
  const first = Math.floor(Math.log10(least))
  return Array.from({ length: Math.ceil(Math.log10(most)) - first + 1 }, (_, index) => 10 ** (first + index))
}
