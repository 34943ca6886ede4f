import { remember } from '@shared/collections'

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

export function formatDistance(metres: number): string {
  return metres < 999.5 ? `${formatNumber(metres, metres < 100 ? 1 : 0)} m` : `${formatNumber(metres / 1000, 1)} km`
}

export function formatArea(squareMetres: number): string {
  const hectares = squareMetres / 10_000
  if (hectares < 1) return `${formatNumber(squareMetres)} m²`
  return `${hectares < 1000 ? hectares.toFixed(1) : formatNumber(hectares)} ha`
}

export function formatPercent(fraction: number, decimals = 0): string {
  return `${formatNumber(fraction * 100, decimals)}%`
}

/** "1 sortie", "3 sorties". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** A typed number, with a decimal point or comma. "1,200" could be either of two numbers, so it is neither. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-')
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return undefined
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(plain) ? Number(plain.replace(',', '.')) : undefined
}
