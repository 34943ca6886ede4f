import { CHANNELS, type Channel, type Chartable } from '@shared/review'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { shownUnit } from '../../ui/units'
import { useReview } from '../store'

export const PRESETS: Record<string, Channel[]> = {
  Flight: ['heightM', 'groundSpeedMps', 'airSpeedMps'],
  Battery: ['battery', 'powerW'],
  Electrics: ['voltageV', 'currentA'],
  Attitude: ['rollDeg', 'pitchDeg', 'climbMps'],
  GPS: ['satellites', 'fix', 'altM'],
}
const MOST_LINES = 12

export interface Line {
  id: string
  label: string
  symbol: string
  scale: number
}

/** The log's own fields are shown as they were logged. Only a channel takes the viewer's units. */
export function lineOf({ id, unit }: Chartable): Line {
  if (!Object.hasOwn(CHANNELS, id)) return { id, label: id, symbol: unit, scale: 1 }
  return { id, label: CHANNELS[id as Channel][0], ...shownUnit(unit) }
}

/** What is charted. The choice outlives a log, and a vehicle shows as much of it as it has. */
export const useCharts = defineStore('charts', () => {
  const review = useReview()
  const ids = ref<string[]>([...PRESETS.Flight])

  const lines = computed(() =>
    ids.value.flatMap((id) => review.vehicle?.chartables.filter((each) => each.id === id).map(lineOf) ?? []),
  )
  /** Lines of one unit share a chart. */
  const charts = computed(() =>
    [...new Set(lines.value.map(({ symbol }) => symbol))].map((symbol) =>
      lines.value.filter((line) => line.symbol === symbol),
    ),
  )

  function toggle(id: string): void {
    ids.value = ids.value.includes(id) ? ids.value.filter((each) => each !== id) : [...ids.value, id].slice(-MOST_LINES)
  }

  return { ids, lines, charts, toggle }
})
