import type { LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { distance, type Point } from '@shared/geo/point'
import { boxOf } from '@shared/geo/polygon'
import { markup, type Markup } from './markup'
import { PALETTE, type Paint } from './palette'

const WIDTH = 720
const MOST_HEIGHT = 440
const MARGIN = 44
/** Labels nearer than this would cover each other, so they share a tag. */
const CROWDED = 26
const CHARACTER_WIDTH = 6.6

interface Tag {
  place: LatLon
  label: string
}

export interface Layer {
  name: string
  paint: Paint
  paths: LatLon[][]
  width: number
  dashes?: string
  isArea?: boolean
}

/** `places` from above with north up, and a legend. Widths and dashes tell the lines apart in black and white. */
export function printedMap(all: Layer[], places: LatLon[], stops: Tag[]): Markup {
  const layers = all.filter(({ paths }) => paths.length > 0)
  const frame = LocalFrame.around(places)
  const { minX, minY, maxX, maxY } = boxOf(places.map(frame.toLocal))
  const scale = Math.min((WIDTH - 2 * MARGIN) / (maxX - minX + 1), (MOST_HEIGHT - 2 * MARGIN) / (maxY - minY + 1))
  const height = Math.round((maxY - minY) * scale + 2 * MARGIN)
  const onPage = (place: LatLon): Point => {
    const { x, y } = frame.toLocal(place)
    return { x: WIDTH / 2 + (x - (minX + maxX) / 2) * scale, y: height / 2 - (y - (minY + maxY) / 2) * scale }
  }
  const drawn = layers.map((layer) => {
    const lines = layer.paths.map((path) => path.map(onPage).map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`))
    return stroke(layer, lines.map((line) => `M${line.join('L')}${layer.isArea ? 'Z' : ''}`).join(''))
  })
  const legend = layers.map(
    (layer) =>
      markup`<li><svg width="26" height="12">${stroke(layer, layer.isArea ? 'M1 1H25V11H1Z' : 'M0 6H26')}</svg>${layer.name}</li>`,
  )
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="Map">
${drawn}
${tags(stops, onPage)}
${scaleBar(scale, height)}
<path d="M${WIDTH - 22} 10l6 16-6-4-6 4z"/><text x="${WIDTH - 22}" y="39" text-anchor="middle">N</text>
</svg><ul>${legend}</ul></figure>`
}

function stroke({ paint, width, dashes = 'none', isArea }: Layer, path: string): Markup {
  const fill = isArea ? PALETTE[paint] : 'none'
  return markup`<path d="${path}" fill="${fill}" fill-opacity="0.22" stroke="${PALETTE[paint]}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linejoin="round"/>`
}

function tags(stops: Tag[], onPage: (place: LatLon) => Point): Markup[] {
  const groups: { at: Point; labels: string[] }[] = []
  const dots = stops.map(({ place, label }) => {
    const at = onPage(place)
    const near = groups.find((group) => distance(group.at, at) < CROWDED)
    if (near) near.labels.push(label)
    else groups.push({ at, labels: [label] })
    return markup`<circle cx="${at.x.toFixed(1)}" cy="${at.y.toFixed(1)}" r="3.5" stroke="white"/>`
  })
  const labels = groups.map(({ at, labels }) => {
    const text = labels.length > 4 ? `${labels.slice(0, 3).join(' ')} +${labels.length - 3}` : labels.join(' ')
    const width = CHARACTER_WIDTH * text.length + 8
    const left = Math.max(2, Math.min(WIDTH - width - 2, at.x - width / 2))
    return markup`<g transform="translate(${left.toFixed(1)} ${(at.y - 22).toFixed(1)})"><rect width="${width}" height="16" rx="3" fill="white" stroke="black"/><text x="${width / 2}" y="12" text-anchor="middle">${text}</text></g>`
  })
  return [...dots, ...labels]
}

function scaleBar(scale: number, height: number): Markup {
  const metres = 10 ** Math.floor(Math.log10(WIDTH / 3 / scale))
  const label = metres < 1000 ? `${metres} m` : `${metres / 1000} km`
  const length = (metres * scale).toFixed(1)
  return markup`<path d="M12 ${height - 17}v5h${length}v-5" fill="none" stroke="black"/><text x="${18 + metres * scale}" y="${height - 11}">${label}</text>`
}
