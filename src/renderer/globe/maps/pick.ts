import type { LatLon } from '@shared/geo/earth'
import { Cartographic, Ellipsoid, IntersectionTests, Math as CesiumMath, Ray } from 'cesium'
import type { Relief } from './relief'

const STEPS = 100
const HALVINGS = 20

/** Where a ray first meets the ground. Undefined in the sky. */
export function groundAlong(ray: Ray, relief?: Relief): LatLon | undefined {
  const at = (rangeM: number): LatLon & { altM: number } => {
    const { latitude, longitude, height } = Cartographic.fromCartesian(Ray.getPoint(ray, rangeM))
    return { lat: CesiumMath.toDegrees(latitude), lon: CesiumMath.toDegrees(longitude), altM: height }
  }
  const isUnder = (rangeM: number): boolean => {
    const point = at(rangeM)
    return point.altM <= (relief?.heightAt(point) ?? 0)
  }
  const top = crossing(ray, relief ? relief.highestM + 1 : 0)
  if (!top) return undefined

  let rangeM = top.start
  if (relief) {
    const stepM = ((crossing(ray, relief.lowestM - 1)?.start ?? top.stop) - top.start) / STEPS
    const ranges = Array.from({ length: STEPS }, (_, step) => top.start + step * stepM)
    // The camera itself may be inside a hill.
    const above = ranges.find((each) => isUnder(each + stepM) && !isUnder(each))
    if (above === undefined) return undefined
    rangeM = above
    for (let halving = 1; halving <= HALVINGS; halving++) {
      if (!isUnder(rangeM + stepM / 2 ** halving)) rangeM += stepM / 2 ** halving
    }
  }
  const { lat, lon } = at(rangeM)
  return { lat, lon }
}

/** The ranges between which the ray is below a height. */
function crossing(ray: Ray, heightM: number): { start: number; stop: number } | undefined {
  const { x, y, z } = Ellipsoid.WGS84.radii
  return IntersectionTests.rayEllipsoid(ray, new Ellipsoid(x + heightM, y + heightM, z + heightM))
}
