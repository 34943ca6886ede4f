import { InputError, messageOf } from '@shared/errors'
import { within, type InputFile } from './input'
import { checkCount, checkSize, MAX_NESTING, MAX_TEXT_BYTES } from './limits'
import type { ReadOptions } from './read-options'

const HEAD_BYTES = 4096
const MAX_STRAY_NULS = 2
const DOS_END_OF_FILE = '\x1a'
const WESTERN = 'windows-1252'
const CODE_PAGES_BY_NUMBER: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

interface TextOptions extends Pick<ReadOptions, 'encoding' | 'warn'> {
  maxBytes?: number
}

/** The text with `\n` line ends, whatever its byte-order mark, encoding and platform. */
export function decodeText(bytes: Uint8Array, options: TextOptions = {}): string {
  checkSize('The text', bytes.length, options.maxBytes ?? MAX_TEXT_BYTES)
  const text = decodeUnicode(bytes, options) ?? decodeCodePage(bytes, options)
  return (text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text).replace(/[\uFEFF\0]/g, '').replace(/\r+\n?/g, '\n')
}

/** Enough of the start to tell the format, at no cost for a large file. */
export function headOf({ bytes }: InputFile): string {
  const head = bytes.subarray(0, HEAD_BYTES)
  return new TextDecoder(utf16Of(head) ?? 'utf-8').decode(head).trimStart()
}

export function isBinary(file: InputFile): boolean {
  return headOf(file).replace(/\0+$/, '').split('\0').length > MAX_STRAY_NULS + 1
}

export function readJson({ name, bytes }: InputFile, options?: TextOptions): unknown {
  return within(name, () => parseJson(decodeText(bytes, options)))
}

/** Objects that stand one to a line, as in a GeoJSON sequence, are read as a list, and Python's NaN as null. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.')
  checkNesting(text)
  const whole = hasValuePerLine(text) ? `[${text.trim().replace(/\n\s*/g, ',\n')}]` : text
  try {
    return JSON.parse(
      whole.includes('NaN')
        ? whole.replace(/("[^"\\]*(?:\\.[^"\\]*)*"?)|NaN/g, (_, quoted?: string) => quoted ?? 'null')
        : whole,
    )
  } catch (error) {
    const reason = messageOf(error).replace(/\s+/g, ' ')
    const lineAt = (position: string): number => whole.slice(0, Number(position)).split('\n').length
    const located = reason.replace(/(?: in JSON)? at position (\d+).*/, (_, at: string) => ` on line ${lineAt(at)}`)
    // The second byte of a Japanese or Chinese character can be that of a backslash.
    const hint = /\P{ASCII}\\[^nrtu]/u.test(text) ? ' If it is in a code page such as Shift JIS, save it as UTF-8.' : ''
    throw new InputError(`The JSON is damaged or cut short (${located}).${hint}`)
  }
}

/** JSON.parse takes any depth, but whatever then walks or prints the value would overflow the stack. */
function checkNesting(json: string): void {
  let depth = 0
  let isInString = false
  for (let at = 0; at < json.length; at++) {
    const character = json[at]
    if (character === '"') isInString = !isInString
    else if (isInString) at += character === '\\' ? 1 : 0
    else if (character === ']' || character === '}') depth--
    else if (character === '[' || character === '{') checkCount('levels of nesting in the JSON', ++depth, MAX_NESTING)
  }
}

function hasValuePerLine(text: string): boolean {
  const lines = text.trim().split(/\n\s*/, 2)
  return lines.length === 2 && lines.every((line) => /^\{\s*"/.test(line) && line.trimEnd().endsWith('}'))
}

/** The text, if it is Unicode but for the odd stray byte. */
function decodeUnicode(bytes: Uint8Array, { warn }: TextOptions): string | undefined {
  const utf16 = utf16Of(bytes)
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes)
  if (utf16 || !text.includes('\uFFFD')) return text
  const [stray, sound] = [/[^\uFFFD]+/g, /[^\u0080-\uFFFC]+/g].map((others) => text.replace(others, '').length)
  if (sound <= 2 * stray) return undefined
  warn?.('It has bytes that are not UTF-8, which show as \uFFFD in names.')
  return text
}

/** By the byte-order mark, or else by the zero half of the first characters. */
export function utf16Of([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be'
  return undefined
}

/** A few names are too little to detect a code page from. Only they can suffer: digits are the same in all. */
function decodeCodePage(bytes: Uint8Array, { encoding, warn }: TextOptions): string {
  const inXml = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1]
  const known = [inXml, encoding].map(codePageNamed).find(Boolean)
  if (!known)
    warn?.(`It is not Unicode, and was read as ${WESTERN}. If names look wrong, save it as UTF-8 or give --encoding.`)
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses €, Š, œ and the dashes.
  return new TextDecoder(known ?? WESTERN).decode(bytes, { stream: true })
}

/** The standard name of a legacy code page, from its name or its Windows number. */
export function codePageNamed(label: string | undefined): string | undefined {
  const number = /^(?:ANSI|OEM|CP)? ?(\d+)$/i.exec(label ?? '')?.[1]
  const byNumber =
    number &&
    (CODE_PAGES_BY_NUMBER[number] ?? (number.startsWith('8859') ? `iso-8859-${number.slice(4)}` : `windows-${number}`))
  try {
    const { encoding } = new TextDecoder(byNumber ?? label)
    return encoding.startsWith('utf') ? undefined : encoding
  } catch {
    return undefined
  }
}
