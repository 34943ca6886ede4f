import type { FileOptions } from '../read-options'
import { objectOf, type Json } from '../shapes/json-values'
import type { Shape } from '../shapes/shape'
import { statedLimit } from './height-limit'

// ED-318 is GeoJSON with more keys, so the GeoJSON reader asks for these.

export function ed318Airspace(geometry: Json, { warn }: FileOptions): Shape['airspace'] {
  const layer = objectOf(geometry.layer)
  if (!('lower' in layer || 'upper' in layer)) return undefined
  return {
    lower: statedLimit(layer.lower, layer.uom, layer.lowerReference, warn),
    upper: statedLimit(layer.upper, layer.uom, layer.upperReference, warn),
  }
}

/** A name is a list by language, and may be missing. */
export function ed318Name({ name, identifier }: Json): string | undefined {
  const names = (Array.isArray(name) ? name : [name]).map(objectOf)
  const english = names.filter(({ lang }) => String(lang).startsWith('en'))
  const texts = [...[...english, ...names].map(({ text }) => text), identifier]
  return texts.find((text): text is string => typeof text === 'string' && text.trim() !== '')
}
