const DECIMAL = /^[+-]?(\d+(\.\d*|,\d+)?|[.,]\d+)(e[+-]?\d+)?$/i

/** A number with a decimal point or comma, or NaN. Unlike `Number`, it reads no blank as zero. */
export function parseDecimal(text: string): number {
  const plain = text.normalize('NFKC').trim().replace('−', '-')
  const value = DECIMAL.test(plain) ? Number(plain.replace(',', '.')) : NaN
  return Number.isFinite(value) ? value : NaN
}

const PART = String.raw`(\d+(?:[.,]\d+)?)`
const SEXAGESIMAL = new RegExp(
  String.raw`^([NSEW+-]?) ?${PART}(?: ?[°º˚:]| |(?=[NSEW]$)|$) ?(?:${PART} ?['′’:]? ?(?:${PART} ?(?:["″”]|'')?)?)? ?([NSEW]?)$`,
)

/** A plain number, or an angle as people write it: `52.37N`, `N 52°22.2'`, `52°22'12"N`. NaN for anything else. */
export function parseCoordinate(text: string): number {
  const plain = parseDecimal(text)
  if (!Number.isNaN(plain) || text.length > 40 || !/[NSEW°º˚]/.test(text)) return plain
  const match = SEXAGESIMAL.exec(text.trim().replace(/\s+/g, ' ').replace('−', '-'))
  if (!match) return NaN
  const [, before, wholePart, minutesPart = '0', secondsPart = '0', after] = match
  const [degrees, minutes, seconds] = [wholePart, minutesPart, secondsPart].map(parseDecimal)
  if (minutes >= 60 || seconds > 60 || (before && after)) return NaN
  return (/[SW-]/.test(before + after) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600)
}

export function rounded(value: number, decimals: number): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals
}
