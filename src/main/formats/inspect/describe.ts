import type { Bounds } from '@shared/geo/bounds'
import { formatLatLon } from '@shared/geo/earth'
import { describeHeights } from '@shared/project/zone-heights'
import { counted } from '../read-options'
import type { AreaTotals, Summary, ZonesSummary } from './summary'
import type { RasterSummary } from './terrain-summary'

const MAX_LISTED = 20

/** A summary in words, line by line. */
export function describe(summary: Summary): string[] {
  switch (summary.kind) {
    case 'fields': {
      const { fields, bounds, areaM2, surveyedM2 } = summary
      const [sum, once] = [areaM2, surveyedM2].map(describeArea)
      return [
        `Fields: ${describeTotals(summary)}${sum === once ? '' : `; ${once} with their overlaps counted once`}`,
        describeBounds(bounds),
        ...firstOf(fields.map(({ name, areaM2 }) => `${name}: ${describeArea(areaM2)}`)),
      ]
    }
    case 'zones': {
      const heights = (zone: ZonesSummary['zones'][number]): string =>
        describeHeights(zone, (metres) => `${Math.round(metres)} m`)
      return [
        `Zones: ${describeTotals(summary)}`,
        describeBounds(summary.bounds),
        ...firstOf(summary.zones.map((zone) => `${zone.name}: ${describeArea(zone.areaM2)}, ${heights(zone)}`)),
      ]
    }
    case 'roads':
      return [
        `Roads: ${counted(summary.lines, 'line')}, ${(summary.lengthM / 1000).toFixed(2)} km`,
        describeBounds(summary.bounds),
      ]
    case 'mission': {
      const { items, fenceItems, rallyPoints, autopilot, vehicle, home } = summary
      const target = [autopilot, vehicle].filter(Boolean).join(' ')
      return [
        `Mission${target && ` (${target})`}: ${counted(items, 'item')}`,
        `Fence: ${counted(fenceItems, 'item')}. Rally: ${counted(rallyPoints, 'point')}.`,
        ...(home ? [`Home: ${formatLatLon(home)}, ${home.altM.toFixed(1)} m`] : []),
      ]
    }
    case 'terrain': {
      const { rasters, heightM } = summary
      const height = heightM === undefined ? [] : [`Height there: ${heightM === null ? 'not known' : `${heightM} m`}`]
      return [...rasters.flatMap(describeRaster), ...height]
    }
    case 'instance':
      return [`Level-model instance: ${counted(summary.cells, 'cell')}, ${(summary.lengthM / 1000).toFixed(2)} km`]
    case 'map': {
      const { format, tiles, minZoom, maxZoom, bounds, credit } = summary
      const count = tiles === undefined ? '' : `, ${counted(tiles, 'tile')}`
      return [`Map (${format}): zoom ${minZoom} to ${maxZoom}${count}`, describeBounds(bounds), credit].filter(Boolean)
    }
    case 'log': {
      const { format, durationS, start, records, vehicles } = summary
      return [
        `Log (${format}): ${counted(records, 'record')} in ${durationS.toFixed(1)} s${start ? `, from ${start}` : ''}`,
        ...vehicles.map(({ systemId, kind, autopilot, positions, first, last, maxAltitudeM }) => {
          const way =
            first && last
              ? `, from ${formatLatLon(first)} to ${formatLatLon(last)}, up to ${maxAltitudeM?.toFixed(1)} m`
              : ''
          return `  System ${systemId} (${autopilot} ${kind}): ${counted(positions, 'position')}${way}`
        }),
      ]
    }
    case 'project': {
      const { name, strips, noFlyZones, roads, terrainGrids, plan } = summary
      return [
        `Project ${JSON.stringify(name)}: ${describeTotals(summary)}`,
        [
          counted(strips, 'single strip'),
          counted(noFlyZones, 'no-fly zone'),
          counted(roads, 'road'),
          counted(terrainGrids, 'terrain grid'),
        ].join(', '),
        plan ? `Plan: ${counted(plan.sorties, 'sortie')}, ${Math.round(plan.durationS / 60)} min` : 'No plan yet',
      ]
    }
  }
}

function firstOf(lines: string[]): string[] {
  const more = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : []
  return [...lines.slice(0, MAX_LISTED), ...more].map((line) => `  ${line}`)
}

function describeRaster({ name, columns, rows, spacingM, bounds, minM, maxM, voids }: RasterSummary): string[] {
  const range = minM === null ? 'no heights' : `${minM} to ${maxM} m`
  return [
    `Terrain ${name}: ${columns} × ${rows} at ${spacingM.toFixed(1)} m, ${range}, ${counted(voids, 'void')}`,
    describeBounds(bounds),
  ]
}

function describeTotals({ polygons, holes, areaM2 }: AreaTotals): string {
  return `${counted(polygons, 'polygon')}, ${counted(holes, 'hole')}, ${describeArea(areaM2)}`
}

function describeArea(areaM2: number): string {
  return areaM2 < 1000 ? `${Math.round(areaM2)} m²` : `${(areaM2 / 10_000).toFixed(2)} ha`
}

function describeBounds({ west, south, east, north }: Bounds): string {
  return `From ${formatLatLon({ lat: south, lon: west })} to ${formatLatLon({ lat: north, lon: east })}`
}
