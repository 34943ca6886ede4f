import { PbfReader } from 'pbf'

const WIRE_TYPE = { varint: 0, bytes: 2 }

/** A protocol buffer, split into its fields by their numbers. Messages inside it stay bytes until they are asked for. */
export class Message {
  private readonly fields: (number | Uint8Array)[][] = []

  constructor(bytes: Uint8Array) {
    const reader = new PbfReader(bytes)
    reader.readFields((field) => {
      if (reader.type === WIRE_TYPE.varint) (this.fields[field] ??= []).push(reader.readVarint(true))
      else if (reader.type === WIRE_TYPE.bytes) (this.fields[field] ??= []).push(reader.readBytes())
    }, undefined)
    if (reader.pos > bytes.length) throw new RangeError('a message ends early')
  }

  integer(field: number): number | undefined {
    return this.fields[field]?.find((value) => typeof value === 'number')
  }

  bytes(field: number): Uint8Array[] {
    return this.fields[field]?.filter((value) => typeof value !== 'number') ?? []
  }

  strings(field: number): string[] {
    return this.bytes(field).map(({ buffer, byteOffset, length }) => Buffer.from(buffer, byteOffset, length).toString())
  }

  messages(field: number): Message[] {
    return this.bytes(field).map((bytes) => new Message(bytes))
  }

  /** The values of a repeated field of integers, whether they are packed or not. */
  integers(field: number): number[] {
    const values: number[] = []
    for (const value of this.fields[field] ?? []) {
      if (typeof value === 'number') values.push(value)
      else for (const reader = new PbfReader(value); reader.pos < reader.length;) values.push(reader.readVarint())
    }
    return values
  }

  /** Of a field of signed integers, each of which is the difference from the one before. */
  runningSums(field: number): number[] {
    let sum = 0
    return this.integers(field).map((zigzag) => (sum += zigzag % 2 === 1 ? -(zigzag + 1) / 2 : zigzag / 2))
  }
}
