import { basename, dirname } from 'node:path/posix'
import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { within, type InputFile } from '../input'
import { parseDecimal } from '../numbers'
import type { FileOptions } from '../read-options'
import { decodeText, headOf } from '../text'
import type { Layer, Shape } from './shape'
import { childrenOf, parseXml, type XmlElement } from './xml'

// ISO 11783-10 names elements by three letters and attributes by one. PFD is a field, PLN a polygon, LSG a line and
// PNT a point. Attribute A of the last three is their type.

const BOUNDARY = '1'
const RING = { outer: '1', inner: '2' }
/** What stands in a field, by element and type. Guidance lines, headlands and treatment zones are a tractor's affair. */
const OBSTACLES: Record<string, string | undefined> = {
  PLN3: 'water',
  PLN4: 'building',
  PLN6: 'obstacle',
  PLN12: 'windbreak',
  LSG9: 'obstacle',
  PNT5: 'obstacle',
}
/** Lists of other things, time logs and grids. */
const PART_NAME = /^([A-Z]{3}\d{5}|LINKLIST)\.XML$|\.BIN$/i

/** Whether the file belongs to task data among the others, which reads those of its parts that hold fields. */
export function isPartOfTaskData({ name }: InputFile, others: InputFile[]): boolean {
  return (
    PART_NAME.test(basename(name)) &&
    others.some((other) => dirname(other.name) === dirname(name) && headOf(other).includes('<ISO11783_TaskData'))
  )
}

/** The field boundaries of task data of version 3 or 4, or of one of its external files. As zones, its obstacles. */
export function isoXmlLayer(root: XmlElement, file: InputFile, others: InputFile[], options: FileOptions): Layer {
  const fieldsIn = (parent: XmlElement): Shape<Coordinates>[] =>
    childrenOf(parent, 'PFD').flatMap((field) =>
      options.mustBeWhole ? obstaclesOf(field) : boundariesOf(field, options),
    )
  const external = childrenOf(root, 'XFR')
    .map(({ attributes }) => `${attributes.A}.XML`.toUpperCase())
    .filter((name) => name.startsWith('PFD'))
    .flatMap((name) => {
      const part = others.find(
        (other) => dirname(other.name) === dirname(file.name) && basename(other.name).toUpperCase() === name,
      )
      if (!part)
        throw new InputError(`Its fields are in ${name}, which is missing. Open the two together, or their zip.`)
      return within(name, () => fieldsIn(parseXml(decodeText(part.bytes, options))))
    })
  const shapes = [...fieldsIn(root), ...external]
  if (shapes.length === 0)
    throw new InputError(`This ISOXML task data holds no ${options.mustBeWhole ? 'obstacle' : 'field boundary'}.`)
  return { shapes, crs: WGS84 }
}

function boundariesOf(field: XmlElement, { leaveOut }: FileOptions): Shape<Coordinates>[] {
  const { A: id, B: code, C: designator } = field.attributes
  const name = designator?.trim() || code?.trim() || id
  for (const { tag, attributes } of field.children) {
    const noun = OBSTACLES[tag + attributes.A]
    if (noun)
      leaveOut(`the ${noun}${attributes.B ? ` "${attributes.B}"` : ''} in "${name}", which is no field boundary`)
  }
  const polygons = childrenOf(field, 'PLN').filter(({ attributes }) => attributes.A === BOUNDARY)
  // Some terminals put the rings straight into the field.
  const rings = polygons.length > 0 ? polygons.map((polygon) => childrenOf(polygon, 'LSG')) : [childrenOf(field, 'LSG')]
  const shapes = rings
    .map((lines) => lines.filter(({ attributes: { A } }) => A === RING.outer || A === RING.inner))
    .filter((lines) => lines.some(({ attributes }) => attributes.A === RING.outer))
    .map((lines): Shape<Coordinates> => {
      return { kind: 'polygon', name, paths: lines.map((line) => childrenOf(line, 'PNT').map(vertexOf)) }
    })
  if (shapes.length < Math.max(1, polygons.length)) leaveOut(`"${name}", which has no outer boundary`)
  return shapes
}

function obstaclesOf(field: XmlElement): Shape<Coordinates>[] {
  return field.children.flatMap((element): Shape<Coordinates>[] => {
    const { tag, attributes } = element
    const noun = OBSTACLES[tag + attributes.A]
    if (!noun) return []
    const name = attributes.B?.trim() || noun
    if (tag === 'PNT') return [{ kind: 'point', name, paths: [[vertexOf(element)]] }]
    const lines = tag === 'PLN' ? childrenOf(element, 'LSG') : [element]
    return [
      {
        kind: tag === 'PLN' ? 'polygon' : 'line',
        name,
        paths: lines.map((line) => childrenOf(line, 'PNT').map(vertexOf)),
      },
    ]
  })
}

function vertexOf({ attributes: { C: north = '', D: east = '' }, line }: XmlElement): Coordinates {
  const vertex: Coordinates = [parseDecimal(east), parseDecimal(north)]
  if (vertex.some(Number.isNaN)) throw new InputError(`The point on line ${line} has no valid north and east.`)
  return vertex
}
