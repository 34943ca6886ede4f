import { InputError } from '@shared/errors'
import type { InputFile } from '../input'
import { isWpl } from '../missions/wpl'
import { refuseLog } from '../other-kinds'
import { decodeText, headOf, isBinary } from '../text'
import type { FileOptions } from '../read-options'
import { gpxLayer } from './gpx'
import { kmlLayer } from './kml'
import { osmLayer } from './osm'
import type { Layer } from './shape'
import { isShapefile, shapefileLayer } from './shapefile'
import { textLayer } from './text-layer'
import { parseXml } from './xml'

/** Tells the format by content and reads it. Undefined for a file that is none of them. */
export function layerOf(file: InputFile, others: InputFile[], options: FileOptions): Layer | undefined {
  if (isShapefile(file)) return shapefileLayer(file, others, options)
  refuseLog(file)
  if (isBinary(file)) return undefined
  const head = headOf(file)
  if (isWpl(head)) throw new InputError('This is a mission: it holds waypoints, not outlines or roads.')
  const text = decodeText(file.bytes, options)
  return /^<[?!\w]/.test(head) ? xmlLayer(text, others, options) : textLayer(file, text, options)
}

function xmlLayer(text: string, others: InputFile[], options: FileOptions): Layer | undefined {
  if (!/<(\w+:)?(kml|Document|Folder|Placemark|gpx|osm)[\s>]/.test(text)) return undefined
  const root = parseXml(text)
  if (root.tag === 'gpx') return gpxLayer(root)
  return root.tag === 'osm'
    ? osmLayer(root, options.warn)
    : kmlLayer(
        root,
        others.map(({ name }) => name),
        options,
      )
}
