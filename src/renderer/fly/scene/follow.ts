import { destination } from '@shared/geo/earth'
import { ref, watch } from 'vue'
import type { DrawnPoint } from '../../globe/shapes'
import { useGlobe } from '../../globe/store'

const FOLLOW_RANGE_M = 900

export const following = ref(false)

/**
 * While `following`, keeps this place in the middle of the map. Zoom, tilt and heading stay the operator's, and moving
 * the map or fitting it ends the following.
 */
export function follow(target: () => DrawnPoint | undefined): void {
  const globe = useGlobe()
  let isOwnMove = false
  let wasZoomed = false

  watch(following, (isOn) => isOn && globe.look({ rangeM: Math.min(globe.viewpoint.rangeM, FOLLOW_RANGE_M) }))
  watch([following, target], ([isOn, at]) => {
    if (!isOn || !at) return
    // The camera aims at the ground, so it aims at the ground behind the aircraft.
    const { headingDeg, tiltDeg } = globe.viewpoint
    const distanceM = (at.heightM ?? 0) * Math.tan((tiltDeg * Math.PI) / 180)
    isOwnMove = true
    globe.look({ centre: destination(at, { distanceM, bearingDeg: headingDeg }) })
    isOwnMove = false
  })

  globe.$onAction(({ name, args }) => {
    if (!target() || isOwnMove) return
    // Zooming towards the pointer shifts the centre straight afterwards.
    const isPan = name === 'look' && 'centre' in args[0] && !wasZoomed
    wasZoomed = name === 'look' && 'rangeM' in args[0]
    queueMicrotask(() => (wasZoomed = false))
    if (isPan || name === 'fit') following.value = false
  })
}
