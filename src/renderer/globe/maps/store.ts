import type { Coverage, Maps } from '@shared/maps'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { onConnected, onStation, station } from '../../station'
import { attempt } from '../../ui/toasts'
import { useGlobe } from '../store'
import { extentM, isInView, middleOf, shownMaps } from './shown'

/** From this many times its extent, the whole of a map is in view. */
const RANGE_PER_EXTENT = 3

/** A mirror of the station's maps. */
export const useMaps = defineStore('maps', () => {
  const globe = useGlobe()
  const list = shallowRef<Maps>({ imported: [], online: null })
  /** Whether the dialog is open. */
  const choosing = ref(false)
  const shown = computed(() => shownMaps(list.value))

  function inView(coverage: Coverage): boolean {
    return isInView(coverage, globe.viewpoint.centre, globe.metresPerPixel)
  }

  function goTo(coverage: Coverage): void {
    globe.look({ centre: middleOf(coverage), rangeM: RANGE_PER_EXTENT * extentM(coverage), tiltDeg: 0 })
  }

  /** A map that has just been imported should be seen. */
  function revealLatest(): void {
    const coverage = list.value.imported.at(-1)?.coverage
    if (coverage && !inView(coverage)) goTo(coverage)
  }

  onStation('mapsChanged', (maps) => (list.value = maps))
  onConnected(() => attempt(async () => (list.value = await station.getMaps())))

  return { list, choosing, shown, inView, goTo, revealLatest }
})
