import { destination } from '@shared/geo/earth'
import { ref, watch } from 'vue'
import type { DrawnPoint } from '../../globe/shapes'
import { useGlobe } from '../../globe/store'

const FOLLOW_RANGE_M = 900

export const following = ref(false)

/** While `following`, keeps this place in the middle of the map. Zoom, tilt and heading stay the operator's. */
export function follow(target: () => DrawnPoint | undefined): void {
  const globe = useGlobe()
  watch(following, (isOn) => isOn && globe.look({ rangeM: Math.min(globe.viewpoint.rangeM, FOLLOW_RANGE_M) }))
  watch([following, target], ([isOn, at]) => {
    if (!isOn || !at) return
    // The camera aims at the ground, so it aims at the ground behind the aircraft.
    const { headingDeg, tiltDeg } = globe.viewpoint
    const distanceM = (at.heightM ?? 0) * Math.tan((tiltDeg * Math.PI) / 180)
    globe.look({ centre: destination(at, { distanceM, bearingDeg: headingDeg }) })
  })
}
