import { InputError } from '@shared/errors'
import { extensionOf, type InputFile } from '../input'
import { validateQgcPlan } from '../missions/qgc-plan-reader'
import { isQgcPlan } from '../missions/qgc-plan-schema'
import { isWpl } from '../missions/wpl'
import { refuseLog } from '../other-kinds'
import { decodeText, headOf, isBinary, parseJson } from '../text'
import type { FileOptions, Warn } from '../read-options'
import { geoJsonLayer, isGeoJson } from './geojson'
import { gpxLayer } from './gpx'
import { kmlLayer } from './kml'
import { osmLayer } from './osm'
import { isOsmosisPolygon, osmosisLayer } from './osmosis'
import type { Layer } from './shape'
import { isShapefile, shapefileLayer } from './shapefile'
import { surveyLayer } from './surveys'
import { missionPlannerLayer, tableLayer } from './table'
import { isWkt, wktLayer } from './wkt'
import { parseXml } from './xml'

/** Tells the format by content and reads it. Undefined for a file that is none of them. */
export function layerOf(file: InputFile, others: InputFile[], options: FileOptions): Layer | undefined {
  const { warn } = options
  if (isShapefile(file)) return shapefileLayer(file, others, options)
  refuseLog(file)
  if (isBinary(file)) return undefined
  const head = headOf(file)
  if (isWpl(head)) throw new InputError('This is a mission: it holds waypoints, not outlines or roads.')
  const text = decodeText(file.bytes, options)
  if (/^<[?!\w]/.test(head)) return xmlLayer(text, others, warn)
  if (/^(\{|\[\s*[[{\]])/.test(head)) return jsonLayer(text, warn)
  if (isWkt(head)) return wktLayer(text)
  if (isOsmosisPolygon(text)) return osmosisLayer(text)
  const isFromMissionPlanner = /^#\s*saved by (Mission|APM) Planner/i.test(head) || extensionOf(file.name) === '.poly'
  return isFromMissionPlanner ? missionPlannerLayer(text, warn) : tableLayer(text, warn)
}

function xmlLayer(text: string, others: InputFile[], warn: Warn): Layer | undefined {
  if (!/<(\w+:)?(kml|Document|Folder|Placemark|gpx|osm)[\s>]/.test(text)) return undefined
  const root = parseXml(text)
  if (root.tag === 'gpx') return gpxLayer(root)
  return root.tag === 'osm'
    ? osmLayer(root, warn)
    : kmlLayer(
        root,
        others.map(({ name }) => name),
        warn,
      )
}

function jsonLayer(text: string, warn: Warn): Layer | undefined {
  const json = parseJson(text)
  if (isQgcPlan(json)) return surveyLayer(validateQgcPlan(json), warn)
  return isGeoJson(json) ? geoJsonLayer(json, warn) : undefined
}
