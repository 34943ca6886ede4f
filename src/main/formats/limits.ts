import { InputError } from '@shared/errors'

const MB = 1024 * 1024

/** All the files of one input together, on disk and again once unpacked. */
export const MAX_INPUT_BYTES = 512 * MB
/** Parsed text takes many times its own size in memory. */
export const MAX_TEXT_BYTES = 64 * MB
/** A project holds its terrain and its plan too. */
export const MAX_PROJECT_BYTES = 256 * MB
export const MAX_FILES = 1000
export const MAX_VERTICES = 500_000
export const MAX_RINGS_PER_POLYGON = 2000
/** Of XML elements, JSON values, geometry collections and the like. */
export const MAX_NESTING = 100
/** Of a terrain file, under the site. */
export const MAX_TERRAIN_SAMPLES = 64_000_000
/** MAVLink counts items in 16 bits. */
export const MAX_MISSION_ITEMS = 65_535

export function checkSize(subject: string, bytes: number, limit: number): void {
  if (bytes > limit) throw new InputError(`${subject} is larger than the limit of ${limit / MB} MB.`)
}

export function checkCount(noun: string, count: number, limit: number): void {
  if (count > limit)
    throw new InputError(`There are more than ${limit.toLocaleString('en')} ${noun}, which is the limit.`)
}
