import { newProject } from '@shared/project/project'
import type { Replayed, Review } from '@shared/review'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Mark } from '../globe/layers/legend'
import { onConnected, onStation, station } from '../station'
import { attempt } from '../ui/toasts'
import { latestOnly } from './latest-only'

const NO_PROJECT = newProject('', [])

/** A mirror of the station's open log, and the moment of it that is shown. Every clock in the view follows `timeS`. */
export const useReview = defineStore('review', () => {
  const state = shallowRef<Review>({ status: 'closed' })
  const opened = ref(0)
  const timeS = ref(0)
  /** The stretch that the charts and the bands show. */
  const range = shallowRef<[fromS: number, toS: number]>([0, 1])
  const chosen = ref(0)
  const replayed = shallowRef<Replayed[]>([])

  const log = computed(() => (state.value.status === 'open' ? state.value.log : undefined))
  const vehicle = computed(() => log.value?.vehicles.at(chosen.value))
  /** For the globe. Its count runs downwards, so that it never meets a project's. */
  const subject = computed(
    () =>
      log.value && {
        project: log.value.against?.project ?? NO_PROJECT,
        plan: log.value.against?.plan,
        opened: -opened.value,
        places: log.value.vehicles.flatMap(({ track }) => track),
        marks: [
          'flown',
          ...(log.value.coverage ? ['covered'] : []),
          ...(log.value.coverage?.gaps.length ? ['gap'] : []),
        ] as Mark[],
      },
  )

  function apply(next: Review): void {
    state.value = next
    replayed.value = []
    if (next.status !== 'open') return
    opened.value++
    chosen.value = 0
    timeS.value = next.log.sorties.at(0)?.startS ?? next.log.vehicles.at(0)?.track.at(0)?.timeS ?? 0
    zoom(0, next.log.durationS)
  }

  function seek(toS: number): void {
    timeS.value = Math.max(0, Math.min(log.value?.durationS ?? 0, toS))
    const [fromS, untilS] = range.value
    if (timeS.value < fromS || timeS.value > untilS)
      zoom(timeS.value - (untilS - fromS) / 10, timeS.value + 0.9 * (untilS - fromS))
  }

  /** Keeps its length if it has to be moved back inside the log. */
  function zoom(fromS: number, toS: number): void {
    const durationS = Math.max(0.1, log.value?.durationS ?? 0)
    const lengthS = Math.min(durationS, Math.max(0.1, toS - fromS))
    const startS = Math.max(0, Math.min(durationS - lengthS, fromS))
    range.value = [startS, startS + lengthS]
  }

  const refresh = latestOnly(async () => {
    const asked = log.value
    const answer = asked ? await station.replayAt(timeS.value) : []
    if (log.value === asked) replayed.value = answer
  })
  watch([timeS, log], refresh)
  onStation('reviewChanged', apply)
  onConnected(() => attempt(async () => apply(await station.getReview())))

  return { state, log, opened, subject, timeS, range, chosen, vehicle, replayed, seek, zoom }
})
