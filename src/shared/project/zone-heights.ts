import type { HeightLimit, Zone } from './site'

const FLIGHT_LEVEL_M = 30.48

/** As `60 m AGL to FL 95`. `length` writes metres in the reader's units. */
export function describeHeights(
  { lower, upper }: Pick<Zone, 'lower' | 'upper'>,
  length: (metres: number) => string,
): string {
  const describe = ({ metres, above }: HeightLimit): string =>
    above === 'pressure'
      ? `FL ${Math.round(metres / FLIGHT_LEVEL_M)}`
      : `${length(metres)} ${above === 'sea' ? 'AMSL' : 'AGL'}`
  if (upper) return `${lower ? describe(lower) : 'ground'} to ${describe(upper)}`
  return lower ? `above ${describe(lower)}` : 'all heights'
}
