import { InputError, messageOf } from '@shared/errors'
import { within, type InputFile } from './input'
import { checkSize, MAX_TEXT_BYTES } from './limits'

const HEAD_BYTES = 4096
const DOS_END_OF_FILE = '\x1a'

/** The text with `\n` line ends, whatever its byte-order mark, encoding and platform. */
export function decodeText(bytes: Uint8Array, codePage?: string): string {
  checkSize('The text', bytes.length, MAX_TEXT_BYTES)
  const text = decode(bytes, codePage)
  return (text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text).replace(/^\uFEFF+/, '').replace(/\r+\n?/g, '\n')
}

/** Enough of the start to tell the format, at no cost for a large file. */
export function headOf({ bytes }: InputFile): string {
  const head = bytes.subarray(0, HEAD_BYTES)
  return new TextDecoder(utf16Of(head) ?? 'utf-8').decode(head).trimStart()
}

export function isBinary(file: InputFile): boolean {
  return headOf(file).replace(/\0+$/, '').includes('\0')
}

export function readJson({ name, bytes }: InputFile): unknown {
  return within(name, () => parseJson(decodeText(bytes)))
}

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.')
  try {
    return JSON.parse(text)
  } catch (error) {
    const reason = messageOf(error).replace(/\s+/g, ' ')
    const lineAt = (position: string): number => text.slice(0, Number(position)).split('\n').length
    const located = reason.replace(/(?: in JSON)? at position (\d+).*/, (_, at: string) => ` on line ${lineAt(at)}`)
    throw new InputError(`The JSON is damaged or cut short (${located}).`)
  }
}

function decode(bytes: Uint8Array, codePage?: string): string {
  const utf16 = utf16Of(bytes)
  if (utf16) return new TextDecoder(utf16).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // Only names can suffer from the wrong code page: digits and punctuation are the same in all of them.
    return legacyDecoder(codePage ?? declaredEncoding(bytes)).decode(bytes)
  }
}

/** By the byte-order mark, or else by the zero half of the first characters. */
function utf16Of([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be'
  return undefined
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200))
  return /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1]
}

function legacyDecoder(label = 'windows-1252'): InstanceType<typeof TextDecoder> {
  try {
    const decoder = new TextDecoder(label)
    return decoder.encoding.startsWith('utf') ? legacyDecoder() : decoder
  } catch {
    return legacyDecoder()
  }
}
