import { remember } from '@shared/collections'
import { isScalar, SCALARS } from './scalars'
import { numberFields, type Field } from './table'

const LONGEST_RECORD_BYTES = 0xffff
const MOST_NESTING = 8
/** All formats together. PX4 has a few thousand. */
const MOST_FIELDS = 500_000
const DECLARATION = /^(\w+)(?:\[(\d{1,5})\])? (\w+)$/

export interface Shape {
  fields: Field[]
  bytes: number
  /** Padding at the end is left out of a record. */
  leastBytes: number
}

/** The formats of a ULog, which may hold each other and be defined in any order. */
export class UlogFormats {
  private readonly declarations = new Map<string, string[]>()
  private readonly shapes = new Map<string, Shape | undefined>()
  private fieldCount = 0

  /** As in `name:float x;uint8_t[3] flags;`. */
  define(text: string): void {
    const [name, body = ''] = text.split(':')
    this.declarations.set(name, body.split(';').filter(Boolean))
  }

  /** Undefined for a format that is missing or unsound. */
  shapeOf(name: string, depth = 0): Shape | undefined {
    return depth > MOST_NESTING ? undefined : remember(this.shapes, name, () => this.layOut(name, depth))
  }

  private layOut(format: string, depth: number): Shape | undefined {
    const shape: Shape = { fields: [], bytes: 0, leastBytes: 0 }
    for (const declaration of this.declarations.get(format) ?? []) {
      const [, type, count, name] = DECLARATION.exec(declaration) ?? []
      if (!type) return undefined
      const length = count === undefined ? undefined : Number(count)
      const inner = isScalar(type) || type === 'char' ? undefined : this.shapeOf(type, depth + 1)
      const width = isScalar(type) ? SCALARS[type].bytes : type === 'char' ? 1 : inner?.bytes
      const offset = shape.bytes
      shape.bytes += (width ?? Infinity) * (length ?? 1)
      this.fieldCount += (inner?.fields.length ?? 1) * (length ?? 1)
      if (!(shape.bytes <= LONGEST_RECORD_BYTES) || this.fieldCount > MOST_FIELDS) return undefined
      if (name.startsWith('_padding')) continue
      shape.leastBytes = shape.bytes
      shape.fields = shape.fields.concat(
        isScalar(type)
          ? numberFields(name, type, offset, length)
          : inner
            ? nestedFields(name, inner, offset, length)
            : [{ name, type: 'text', offset, bytes: length ?? 1 }],
      )
    }
    return shape.bytes > 0 ? shape : undefined
  }
}

function nestedFields(name: string, inner: Shape, offset: number, length?: number): Field[] {
  return Array.from({ length: length ?? 1 }, (_, index) =>
    inner.fields.map((field) => ({
      ...field,
      name: `${name}${length === undefined ? '' : `[${index}]`}.${field.name}`,
      offset: offset + index * inner.bytes + field.offset,
    })),
  ).flat()
}
