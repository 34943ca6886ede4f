import { InputError } from '@shared/errors'
import type { InputFile } from '../input'
import { isWpl } from '../missions/wpl'
import { isWpmlRoute } from '../missions/wpml'
import { isGeoPackage, refuseLog } from '../other-kinds'
import { isAsciiGrid } from '../terrain/ascii-grid'
import { decodeText, headOf, isBinary } from '../text'
import type { FileOptions } from '../read-options'
import { IS_A_MISSION, legacyFenceLayer, wplFenceLayer } from './fences'
import { gpxLayer } from './gpx'
import { isoXmlLayer } from './isoxml'
import { kmlLayer } from './kml'
import { osmLayer } from './osm'
import { isOsmPbf, osmPbfLayer } from './osm-pbf'
import type { Layer } from './shape'
import { isShapefile, shapefileLayer } from './shapefile'
import { textLayer } from './text-layer'
import { parseXml } from './xml'

const KNOWN_XML = /<(\w+:)?(kml|Document|Folder|Placemark|gpx|osm|ISO11783_TaskData|XFC)[\s>]/

/** Tells the format by content and reads it. There is no layer in a file that is none of them. */
export async function layersOf(file: InputFile, others: InputFile[], options: FileOptions): Promise<Layer[]> {
  // Loaded on demand, since it brings SQLite.
  if (isGeoPackage(file)) return (await import('./geopackage')).geoPackageLayers(file, others, options)
  const layer = onlyLayerOf(file, others, options)
  return layer ? [layer] : []
}

function onlyLayerOf(file: InputFile, others: InputFile[], options: FileOptions): Layer | undefined {
  if (isShapefile(file)) return shapefileLayer(file, others, options)
  if (isOsmPbf(file)) return osmPbfLayer(file, refusingZones(options))
  refuseLog(file)
  if (isBinary(file) || isAsciiGrid(file)) return undefined
  if (isWpmlRoute(file)) throw new InputError(IS_A_MISSION)
  const head = headOf(file)
  const text = decodeText(file.bytes, options)
  if (isWpl(head)) return wplFenceLayer(text, options)
  if (/^<[?!\w]/.test(head)) return KNOWN_XML.test(text) ? xmlLayer(file, text, others, options) : undefined
  return legacyFenceLayer(file.name, text, options) ?? textLayer(file, text, options)
}

function xmlLayer(file: InputFile, text: string, others: InputFile[], options: FileOptions): Layer {
  const root = parseXml(text)
  switch (root.tag) {
    case 'gpx':
      return gpxLayer(root)
    case 'osm':
      return osmLayer(root, refusingZones(options))
    case 'ISO11783_TaskData':
    case 'XFC':
      return isoXmlLayer(root, file, others, options)
    default:
      return kmlLayer(
        root,
        others.map(({ name }) => name),
        options,
      )
  }
}

/** Only roads are read from OpenStreetMap, so its power lines and buildings would be dropped. */
function refusingZones(options: FileOptions): FileOptions {
  if (!options.mustBeWhole) return options
  throw new InputError('OpenStreetMap files are read only for their roads. Export the zones from it as GeoJSON or KML.')
}
