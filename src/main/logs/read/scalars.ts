interface Scalar {
  bytes: number
  read(view: DataView, at: number): number
}

const signed64 = (view: DataView, at: number): number =>
  view.getUint32(at, true) + 2 ** 32 * view.getInt32(at + 4, true)
const unsigned64 = (view: DataView, at: number): number =>
  view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true)

/** By their names in C, which MAVLink and ULog both use. All are little-endian. */
export const SCALARS = {
  int8_t: { bytes: 1, read: (view, at) => view.getInt8(at) },
  uint8_t: { bytes: 1, read: (view, at) => view.getUint8(at) },
  bool: { bytes: 1, read: (view, at) => view.getUint8(at) },
  int16_t: { bytes: 2, read: (view, at) => view.getInt16(at, true) },
  uint16_t: { bytes: 2, read: (view, at) => view.getUint16(at, true) },
  int32_t: { bytes: 4, read: (view, at) => view.getInt32(at, true) },
  uint32_t: { bytes: 4, read: (view, at) => view.getUint32(at, true) },
  int64_t: { bytes: 8, read: signed64 },
  uint64_t: { bytes: 8, read: unsigned64 },
  half: { bytes: 2, read: (view, at) => halfOf(view.getUint16(at, true)) },
  float: { bytes: 4, read: (view, at) => view.getFloat32(at, true) },
  double: { bytes: 8, read: (view, at) => view.getFloat64(at, true) },
} satisfies Record<string, Scalar>

export type ScalarType = keyof typeof SCALARS

export function isScalar(type: string): type is ScalarType {
  return Object.hasOwn(SCALARS, type)
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** Up to the first NUL. */
export function textIn(bytes: Buffer, start: number, end: number): string {
  const part = bytes.subarray(start, end)
  const nul = part.indexOf(0)
  return part.toString('utf8', 0, nul < 0 ? part.length : nul)
}

function halfOf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024]
  if (exponent === 31) return NaN
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15))
}
