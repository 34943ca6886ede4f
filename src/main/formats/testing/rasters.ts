import { writeArrayBuffer } from 'geotiff'
import type { InputFile } from '../input'

type HeightAt = (column: number, row: number) => number

interface TiffOptions {
  size: number
  /** The tie point: the north-west corner, or the first sample where pixels are points. */
  corner: [x: number, y: number]
  step: number
  heightAt: HeightAt
  /** Tags and keys, by the names that the specification gives them. */
  tags?: Record<string, unknown>
}

export function tiffFile(name: string, { size, corner, step, heightAt, tags }: TiffOptions): InputFile {
  const values = new Float32Array(size * size).map((_, index) => heightAt(index % size, Math.floor(index / size)))
  const system = tags?.ProjectedCSTypeGeoKey
    ? { GTModelTypeGeoKey: 1 }
    : { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: 4326 }
  const layout = { width: size, height: size, ModelPixelScale: [step, step, 0], ModelTiepoint: [0, 0, 0, ...corner, 0] }
  return { name, bytes: new Uint8Array(writeArrayBuffer(values, { ...layout, ...system, ...tags })) }
}

/** A tile with a sample every 0.01°. */
export function hgtFile(name: string, heightAt: HeightAt): InputFile {
  const side = 101
  const bytes = Buffer.alloc(side * side * 2)
  for (let index = 0; index < side * side; index++)
    bytes.writeInt16BE(heightAt(index % side, Math.floor(index / side)), 2 * index)
  return { name, bytes }
}
