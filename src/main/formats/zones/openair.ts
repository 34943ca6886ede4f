import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import { WGS84, type Coordinates } from '../crs/crs'
import { within } from '../input'
import { checkCount, MAX_VERTICES } from '../limits'
import { parseDecimal } from '../numbers'
import { leaveOutAll, type FileOptions } from '../read-options'
import { labelOf, type Layer, type Shape } from '../shapes/shape'
import { arcAlong, arcBetween } from './curves'
import { parseLimit } from './height-limit'
import { NAUTICAL_MILE_M } from './radius'

const ANGLE = String.raw`(\d+(?:\.\d+)?)(?:[:° ] ?(\d+(?:\.\d+)?)'?(?:[: ]? ?(\d+(?:\.\d+)?)"?)?)?`
const PLACE = new RegExp(String.raw`${ANGLE} ?([NS])[ ,]*${ANGLE} ?([EW])`, 'gi')
const GEOMETRY = /^(D[PABCY]|V)$/
/** Frequencies, times, labels and pens. */
const NO_BEARING_ON_SHAPE = /^(A[A-Z]|S[PB]|T[OC])$/
const MAX_RADIUS_NM = 500

interface Line {
  number: number
  command: string
  value: string
}

export function isOpenAir(text: string): boolean {
  return /^[ \t]*A[CN][ \t]/im.test(text) && /^[ \t]*(D[PABCY][ \t]+\d|V[ \t]+X[ \t]*=)/im.test(text)
}

export function openAirLayer(text: string, options: FileOptions): Layer {
  const shapes: Shape<Coordinates>[] = []
  const empty: string[] = []
  let vertices = 0
  for (const lines of airspacesIn(text)) {
    // Joined, so that a limit that is given twice is not understood, rather than half read.
    const valueOf = (wanted: string): string =>
      lines.flatMap(({ command, value }) => (command === wanted ? value : [])).join(' / ')
    const name = valueOf('AN')
    const label = labelOf(name, `the airspace on line ${lines[0].number}`)
    const [lower, upper] = ['AL', 'AH']
      .map(valueOf)
      .map((limit) => (limit ? parseLimit(limit, options.warn) : undefined))
    const boundary = new Boundary()
    for (const line of lines) {
      within(`${label}, line ${line.number}`, () => boundary.take(line))
      checkCount('vertices', vertices + boundary.vertices, MAX_VERTICES)
    }
    vertices += boundary.vertices
    const found = boundary.shapes
    if (found.length === 0) empty.push(label)
    shapes.push(...found.map((shape) => ({ ...shape, name, airspace: { lower, upper } })))
  }
  leaveOutAll(empty, 'no geometry', options)
  return { shapes, crs: WGS84 }
}

/** An airspace begins with its class. Files that leave the class out begin it with its name. */
function airspacesIn(text: string): Line[][] {
  const airspaces: Line[][] = []
  let seen = new Set<string>()
  for (const [index, raw] of text.split('\n').entries()) {
    const [word, ...rest] = raw
      .replace(/\*.*|^\s*[#;].*/, '')
      .trim()
      .split(/\s+/)
    const command = word.toUpperCase()
    const isTitle = airspaces.length === 0 && !/^A[CN]$/.test(command) && !GEOMETRY.test(command)
    if (command === '' || isTitle) continue
    const isDrawn = [...seen].some((each) => each.startsWith('D'))
    const begins = command === 'AC' ? seen.has('AC') || isDrawn : command === 'AN' && seen.has('AN') && isDrawn
    if (begins || airspaces.length === 0) {
      airspaces.push([])
      seen = new Set()
    }
    seen.add(command)
    airspaces[airspaces.length - 1].push({ number: index + 1, command, value: rest.join(' ') })
  }
  return airspaces
}

/** The geometry of one airspace, command by command. */
class Boundary {
  private readonly outline: LatLon[] = []
  private readonly airway: LatLon[] = []
  private readonly circles: Shape<Coordinates>[] = []
  private centre?: LatLon
  private clockwise = true
  private airwayWidthM?: number

  get vertices(): number {
    return this.outline.length + this.airway.length + this.circles.length
  }

  get shapes(): Shape<Coordinates>[] {
    const { outline, airway, airwayWidthM } = this
    const drawn: Shape<Coordinates>[] = [
      { kind: 'polygon', paths: [outline.map(coordinatesOf)] },
      { kind: 'line', paths: [airway.map(coordinatesOf)], attributes: { diameter: airwayWidthM } },
    ]
    return [...drawn.filter(({ paths }) => paths[0].length > 0), ...this.circles]
  }

  take({ command, value }: Line): void {
    const { clockwise } = this
    switch (command) {
      case 'V':
        return this.assign(value)
      case 'DP':
        this.outline.push(...placesIn(value, 1))
        return
      case 'DY':
        if (!this.airwayWidthM) throw new InputError('The airway has no width: "V W=" must come first.')
        this.airway.push(...placesIn(value, 1))
        return
      case 'DB':
        this.outline.push(...arcBetween(this.knownCentre(), placesIn(value, 2), clockwise))
        return
      case 'DA': {
        const [radius, ...bearings] = value.split(',')
        const [from, to] = bearings.map((bearing) => ({
          distanceM: metresOf(radius),
          bearingDeg: parseDecimal(bearing),
        }))
        if (bearings.length !== 2 || ![from, to].every(({ bearingDeg }) => Math.abs(bearingDeg) <= 360)) {
          throw new InputError(`"${value.slice(0, 60)}" is not a radius and two bearings.`)
        }
        this.outline.push(...arcAlong({ centre: this.knownCentre(), from, to, clockwise }))
        return
      }
      case 'DC': {
        const paths = [[coordinatesOf(this.knownCentre())]]
        this.circles.push({ kind: 'point', paths, attributes: { radius: metresOf(value) } })
        return
      }
    }
    // A terrain outline's points would run on from those of the airspace before it.
    const beginsTerrain = command.startsWith('T') && this.vertices > 0
    if (beginsTerrain || !NO_BEARING_ON_SHAPE.test(command)) {
      throw new InputError(`"${command.slice(0, 40)}" is not a command for OpenAir airspace.`)
    }
  }

  private assign(assignment: string): void {
    const [variable, value = ''] = assignment.toUpperCase().split(/ ?= ?/)
    if (variable === 'X') this.centre = placesIn(value, 1)[0]
    else if (variable === 'W') this.airwayWidthM = metresOf(value)
    else if (variable === 'D' && /^[+-]$/.test(value)) this.clockwise = value === '+'
    else if (variable !== 'Z') throw new InputError(`"${assignment.slice(0, 60)}" sets no centre, direction or width.`)
  }

  private knownCentre(): LatLon {
    if (!this.centre) throw new InputError('The curve has no centre: "V X=" must come first.')
    return this.centre
  }
}

function placesIn(text: string, count: number): LatLon[] {
  const places = [...text.matchAll(PLACE)].map((match) => ({
    lat: degreesOf(match.slice(1, 5)),
    lon: degreesOf(match.slice(5, 9)),
  }))
  const isWhole = /^[ ,]*(;.*)?$/.test(text.replace(PLACE, ''))
  if (isWhole && places.length === count && places.every(({ lat, lon }) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180))
    return places
  const wanted = count === 1 ? 'a place' : `${count} places`
  throw new InputError(`"${text.slice(0, 80)}" is not ${wanted}, written as 47:30:00 N 009:15:00 E.`)
}

/** Rounding leaves minutes and seconds of 60 in published files. */
function degreesOf([degrees, minutes = '0', seconds = '0', hemisphere]: string[]): number {
  if (Number(minutes) > 60 || Number(seconds) > 60) return NaN
  return (/[SW]/i.test(hemisphere) ? -1 : 1) * (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600)
}

function metresOf(text: string): number {
  const miles = parseDecimal(text.replace(/nm$/i, ''))
  if (miles > 0 && miles <= MAX_RADIUS_NM) return miles * NAUTICAL_MILE_M
  throw new InputError(`"${text.slice(0, 40)}" is not a length of up to ${MAX_RADIUS_NM} nautical miles.`)
}

function coordinatesOf({ lat, lon }: LatLon): Coordinates {
  return [lon, lat]
}
