import type { Settings } from '@shared/project/settings'
import type { WhatIfRow } from '@shared/workspace'
import { formatCount, formatDuration, formatMeasure } from '../../ui/format'

/** What the row changes, and in which figures. */
export function describeWhatIf(
  { whatIf, result, settings: { uav, ugv } }: WhatIfRow,
  now: Settings,
): [title: string, detail: string] {
  switch (whatIf) {
    case 'more-ugvs': {
      const idle = result && 'ugvsUsed' in result && result.ugvsUsed < ugv.count
      return ['Another UGV', idle ? 'The plan would not use it' : `${ugv.count} in place of ${now.ugv.count}`]
    }
    case 'faster-ugv':
      return ['A faster UGV', `${formatMeasure(ugv.speedMps, 'm/s', 1)}, twice the speed`]
    case 'rover':
      return ['A rover, not a base', `At ${formatMeasure(ugv.speedMps, 'm/s', 1)}`]
    case 'larger-battery':
      return ['A larger battery', `${formatMeasure(uav.batteryWh, 'Wh')}, same power`]
    case 'swap':
      return [
        'Swapping batteries',
        uav.recharge.kind === 'swap' ? `${formatDuration(uav.recharge.seconds)} a stop` : '',
      ]
    case 'other-aircraft':
      return [uav.fixedWing ? 'A VTOL' : 'A multirotor', uav.name]
  }
}

/** A search is not exact, so a difference under this share of the time says nothing about the change. */
const NOISE = 0.01

export function describeGain(durationS: number, nowS: number): { text: string; better: boolean } {
  const savedS = nowS - durationS
  if (Math.abs(savedS) < NOISE * nowS) return { text: 'About the same', better: false }
  const roundedS = Math.abs(savedS) < 60 ? Math.abs(savedS) : 60 * Math.round(Math.abs(savedS) / 60)
  return { text: `${formatDuration(roundedS)} ${savedS > 0 ? 'less' : 'more'}`, better: savedS > 0 }
}

export function describeStops(stops: number): string {
  return stops === 0 ? 'No stops' : formatCount(stops, 'stop')
}
