import { extensionOf, type InputFile } from '../input'
import { validateQgcPlan } from '../missions/qgc-plan-reader'
import { isQgcPlan } from '../missions/qgc-plan-schema'
import type { FileOptions } from '../read-options'
import { headOf, parseJson } from '../text'
import { ed269Layer, ed269ZonesIn } from '../zones/ed269'
import { isOpenAir, openAirLayer } from '../zones/openair'
import { geoJsonLayer, isGeoJson } from './geojson'
import { isOsmosisPolygon, osmosisLayer } from './osmosis'
import type { Layer } from './shape'
import { surveyLayer } from './surveys'
import { missionPlannerLayer, tableLayer } from './table'
import { isWkt, wktLayer } from './wkt'

/** The formats that are neither binary nor XML. Undefined for text that is none of them. */
export function textLayer(file: InputFile, text: string, options: FileOptions): Layer | undefined {
  const head = headOf(file)
  if (/^(\{|\[\s*[[{\]])/.test(head)) return jsonLayer(text, options)
  if (isOpenAir(text)) return openAirLayer(text, options)
  if (isWkt(head)) return wktLayer(text)
  if (isOsmosisPolygon(text)) return osmosisLayer(text)
  const isFromMissionPlanner = /^#\s*saved by (Mission|APM) Planner/i.test(head) || extensionOf(file.name) === '.poly'
  return isFromMissionPlanner ? missionPlannerLayer(text, options) : tableLayer(text, options)
}

function jsonLayer(text: string, options: FileOptions): Layer | undefined {
  const json = parseJson(text)
  if (isQgcPlan(json)) return surveyLayer(validateQgcPlan(json), options)
  const zones = ed269ZonesIn(json)
  if (zones) return ed269Layer(zones, options)
  return isGeoJson(json) ? geoJsonLayer(json, options) : undefined
}
