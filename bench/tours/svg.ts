import { writeFileSync } from 'node:fs'

/** The app's colours. */
export const COLOURS = { multirotor: '#0072b2', fixedWing: '#b5478f', ride: '#dd8f00', charge: '#009e73' }

type Attributes = Record<string, string | number>

export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : value}"`,
  )
  return `<${name}${written.join('')}>${content}</${name}>`
}

export function text(x: number, y: number, words: string, attributes: Attributes = {}): string {
  return tag('text', { x, y, ...attributes }, words)
}

export function line(points: number[][], stroke: string, attributes: Attributes = {}): string {
  const written = points.map((point) => point.map((value) => value.toFixed(1)).join(',')).join(' ')
  return tag('polyline', { points: written, stroke, fill: 'none', ...attributes })
}

/** On white, so that it reads on a dark page too. */
export function writeSvg(name: string, width: number, height: number, parts: string[]): void {
  const style = { 'font-family': 'sans-serif', 'font-size': 13, fill: '#222' }
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width, height, ...style }
  const content = [tag('rect', { width, height, fill: '#fff' }), ...parts].join('\n')
  writeFileSync(`docs/images/${name}.svg`, `${tag('svg', frame, content)}\n`)
}
