import { FillRule, intersect } from 'clipper2-ts'
import type { Geometry, Position } from 'geojson'
import { pairs } from '@shared/collections'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { extentOf } from '../bounds'
import { isAnticlockwise, toDegreePlane, UNITS_PER_DEGREE, unwrapLongitude } from '../degree-plane'
import { rounded } from '../numbers'
import { nestRings, type Polygon } from '../shapes/nest-rings'

// RFC 7946: geometries are cut at the date line, outlines run anticlockwise, and holes clockwise.

type Place = LatLon & { altM?: number }

export function pointGeometry(place: Place): Geometry {
  return { type: 'Point', coordinates: positionOf(place) }
}

export function lineGeometry(path: readonly Place[]): Geometry {
  const parts: Position[][] = [[positionOf(path[0])]]
  for (const [from, to] of pairs(path)) {
    if (Math.abs(to.lon - from.lon) > 180) {
      const lon = Math.sign(from.lon) * 180
      const share = (lon - from.lon) / wrapLongitude(to.lon - from.lon) || 0
      const altM =
        from.altM === undefined || to.altM === undefined ? undefined : from.altM + share * (to.altM - from.altM)
      const crossing = { lat: from.lat + share * (to.lat - from.lat), lon, altM }
      parts[parts.length - 1].push(positionOf(crossing))
      parts.push([positionOf({ ...crossing, lon: -lon })])
    }
    parts[parts.length - 1].push(positionOf(to))
  }
  return parts.length === 1
    ? { type: 'LineString', coordinates: parts[0] }
    : { type: 'MultiLineString', coordinates: parts }
}

export function polygonGeometry(polygon: Polygon): Geometry {
  const parts = cutAtDateLine(polygon).map(({ outline, holes }) => [
    closedRing(outline, true),
    ...holes.map((hole) => closedRing(hole, false)),
  ])
  return parts.length === 1 ? { type: 'Polygon', coordinates: parts[0] } : { type: 'MultiPolygon', coordinates: parts }
}

function cutAtDateLine(polygon: Polygon): Polygon[] {
  const { outline, holes } = polygon
  if (outline.every(({ lon }) => unwrapLongitude(lon, outline[0].lon) === lon)) return [polygon]
  const rings = [outline, ...holes].map((ring) => toDegreePlane(ring, 180))
  const { west, south, east, north } = extentOf(outline, 180)
  return [west - 1, east + 1].flatMap((farLon) => {
    const side = [
      { lat: south - 1, lon: 180 },
      { lat: south - 1, lon: farLon },
      { lat: north + 1, lon: farLon },
      { lat: north + 1, lon: 180 },
    ]
    const turn = farLon > 180 ? 360 : 0
    const pieces = intersect(rings, [toDegreePlane(side, 180)], FillRule.EvenOdd)
    return nestRings(
      pieces.map((piece) => piece.map(({ x, y }) => ({ lat: y / UNITS_PER_DEGREE, lon: x / UNITS_PER_DEGREE - turn }))),
    )
  })
}

function closedRing(ring: LatLon[], anticlockwise: boolean): Position[] {
  const positions = [...ring, ring[0]].map(positionOf)
  return isAnticlockwise(ring) === anticlockwise ? positions : positions.reverse()
}

function positionOf({ lat, lon, altM }: Place): Position {
  const position = [rounded(lon, 8), rounded(lat, 8)]
  return altM === undefined ? position : [...position, rounded(altM, 2)]
}
