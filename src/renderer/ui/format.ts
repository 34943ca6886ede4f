import { remember } from '@shared/collections'
import { shownUnit, units } from './units'

const formats = new Map<number, Intl.NumberFormat>()

const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** With thousands grouped, and at most this many decimals. */
export function formatNumber(value: number, decimals = 0): string {
  return remember(formats, decimals, () => new Intl.NumberFormat('en-US', { maximumFractionDigits: decimals })).format(
    value,
  )
}

/** "45 s", "4 min 30 s", "27 min" or "2 h 05 min". */
export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds)
  if (whole < 60) return `${whole} s`
  if (whole < 600 && whole % 60 > 0) return `${Math.floor(whole / 60)} min ${whole % 60} s`
  const minutes = Math.round(whole / 60)
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`
}

/** A moment in a plan, as "1:02:09". */
export function formatClock(seconds: number): string {
  const whole = Math.round(seconds)
  return `${Math.floor(whole / 3600)}:${twoDigits(Math.floor(whole / 60) % 60)}:${twoDigits(whole % 60)}`
}

/** A value in this metric unit, shown in the viewer's units. */
export function formatMeasure(value: number, unit: string, decimals = 0): string {
  const { symbol, scale } = shownUnit(unit)
  return `${formatNumber(value * scale, decimals)} ${symbol}`
}

export function formatDistance(metres: number): string {
  const short = metres * shownUnit('m').scale
  if (short >= (units.value === 'metric' ? 999.5 : 5279.5)) return formatMeasure(metres / 1000, 'km', 1)
  return formatMeasure(metres, 'm', short < 100 ? 1 : 0)
}

export function formatArea(squareMetres: number): string {
  const { symbol, scale } = shownUnit('ha')
  const large = (squareMetres / 10_000) * scale
  if (large < 1) return formatMeasure(squareMetres, 'm²')
  return `${large < 1000 ? large.toFixed(1) : formatNumber(large)} ${symbol}`
}

const METRIC_FIGURE = /(?<![\w.,])(\d[\d,]*(?:\.\d+)?) (m\/s|km|m|ha)(?![\w/²])/g

/** The station writes in metric. Its figures stay, and the viewer's follow in brackets. */
export function withViewerUnits(message: string): string {
  if (units.value === 'metric') return message
  return message.replace(METRIC_FIGURE, (figure, digits: string, unit: string) => {
    const value = Number(digits.replaceAll(',', ''))
    return `${figure} (${formatMeasure(value, unit, value < 30 ? 1 : 0)})`
  })
}

/** A stored value as a field shows it. */
export function editableNumber(value: number, unit?: string): number {
  const { symbol, scale } = shownUnit(unit)
  const converted = scale !== 1 && symbol !== '%'
  return Number.isInteger(value * scale) ? value * scale : Number((value * scale).toPrecision(converted ? 5 : 7))
}

/** The value to store for a typed number. The number already shown means no change, so rounding never creeps in. */
export function storedNumber(typed: number, unit?: string, present?: number): number {
  if (present !== undefined && typed === editableNumber(present, unit)) return present
  const { scale } = shownUnit(unit)
  return scale === 1 ? typed : Number((typed / scale).toPrecision(12))
}

export function formatPercent(fraction: number, decimals = 0): string {
  return `${formatNumber(fraction * 100, decimals)}%`
}

/** "1 sortie", "3 sorties". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

export const NUMBER_EXAMPLE = 'Enter a plain number, such as 12.5'

/** A typed number, with a decimal point or comma. "1,200" could be either of two numbers, so it is neither. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-')
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return undefined
  return /^[+-]?(\d{1,20}([.,]\d*)?|[.,]\d+)$/.test(plain) ? Number(plain.replace(',', '.')) : undefined
}
