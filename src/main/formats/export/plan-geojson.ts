import type { Feature, Geometry } from 'geojson'
import { touchdownOf, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Area } from '@shared/project/site'
import { rounded } from '../numbers'
import { lineGeometry, pointGeometry, polygonGeometry } from './geometry'
import { shownZones } from './shown-zones'

/** The plan for a GIS, one feature to a line. `layer` tells the features apart, and numbers count from 1. */
export function planGeoJsonText(project: Project, plan: Plan): string {
  const { site } = project
  const features = [
    ...site.fields.map((field, index) => feature('field', areaGeometry(field), { field: index + 1, name: field.name })),
    ...shownZones(project).map((zone) =>
      feature(zone.kind, areaGeometry(zone), { name: zone.name, ...(zone.aboveCeiling && { aboveCeiling: true }) }),
    ),
    ...plan.cells.map(({ field, a, b }, index) =>
      feature('cell', lineGeometry([a, b]), { cell: index + 1, ...(field !== null && { field: field + 1 }) }),
    ),
    ...legFeatures(plan),
    ...failsafeFeatures(plan),
    ...plan.stops.map(({ startS, endS, chargeS, chargedWh, waitS }, index) => {
      const sortie = plan.sorties[index]
      const properties = { stop: index + 1, ugv: sortie.landingUgv + 1, startS, endS, chargeS, chargedWh, waitS }
      return feature('stop', pointGeometry(touchdownOf(sortie)), properties)
    }),
    ...plan.drives.map(({ kind, ugv, startS, endS, lengthM, path }, index) =>
      feature('drive', lineGeometry(path), { drive: index + 1, kind, ugv: ugv + 1, startS, endS, lengthM }),
    ),
  ]
  return `{"type":"FeatureCollection","features":[\n${features.map((each) => JSON.stringify(each)).join(',\n')}\n]}\n`
}

function legFeatures({ sorties }: Plan): Feature[] {
  return sorties.flatMap(({ legs }, sortie) =>
    legs.map(({ kind, mode, cell, points }) => {
      const last = points[points.length - 1]
      return feature('leg', lineGeometry(points), {
        sortie: sortie + 1,
        kind,
        mode,
        ...(cell !== undefined && { cell: cell + 1 }),
        startS: points[0].timeS,
        endS: last.timeS,
        endBatteryWh: last.batteryWh,
      })
    }),
  )
}

function failsafeFeatures({ sorties }: Plan): Feature[] {
  return sorties.flatMap(({ failsafe: { rally, unsafe } = { rally: [], unsafe: [] } }, index) => [
    ...rally.map((point, order) =>
      feature('rally', pointGeometry(point), {
        sortie: index + 1,
        rendezvous: order === 0,
        returnAltM: point.returnAltM,
      }),
    ),
    ...unsafe.map(({ hazard, zones, lengthM, path }) =>
      feature('unsafe-return', lineGeometry(path), {
        sortie: index + 1,
        hazard,
        lengthM,
        ...(zones.length > 0 && { zones: zones.join(', ') }),
      }),
    ),
  ])
}

function areaGeometry({ outline, holes }: Area): Geometry {
  return polygonGeometry({ outline, holes: holes.map((hole) => hole.outline) })
}

function feature(layer: string, geometry: Geometry, properties: Record<string, string | number | boolean>): Feature {
  const tidy = Object.entries(properties).map(([key, value]) => [
    key,
    typeof value === 'number' ? rounded(value, 1) : value,
  ])
  return { type: 'Feature', properties: { layer, ...Object.fromEntries(tidy) }, geometry }
}
