import { InputError } from '@shared/errors'
import { isSidecarOf, within, type InputFile } from '../input'
import { forFile, type ReadOptions } from '../read-options'
import { childrenOf, descendantsOf, parseXml } from '../shapes/xml'
import { decodeText } from '../text'

/** What a stored value means. A GeoTIFF's own scale and unit come first, as they do in GDAL. */
export interface Sidecar {
  scale?: number
  offset?: number
  noData?: number
  unit?: string
}

const PLACEMENTS = ['SRS', 'GeoTransform', 'GCPList', 'GeodataXform']

/** What GDAL or ArcGIS wrote of a raster's first band in the `.aux.xml` file beside it. */
export function sidecarOf(raster: InputFile, files: InputFile[], options: ReadOptions): Sidecar {
  const file = files.find(({ name }) => isSidecarOf(raster.name, name))
  if (!file) return {}
  return within(file.name, () => {
    const root = parseXml(decodeText(file.bytes))
    if (descendantsOf(root, ...PLACEMENTS).length > 0)
      forFile(file.name, options).warn(
        'Its coordinate system or transform was not applied. Check where the terrain lies.',
      )
    const band = childrenOf(root, 'PAMRasterBand').find(({ attributes }) => attributes.band === '1')
    const textOf = (tag: string): string | undefined => (band && childrenOf(band, tag).at(0)?.text.trim()) || undefined
    const numberOf = (tag: string): number | undefined => {
      const text = textOf(tag)
      if (text === undefined || (tag === 'NoDataValue' && /nan|inf/i.test(text))) return undefined
      const value = Number(text.replace(',', '.'))
      if (!Number.isFinite(value)) throw new InputError(`Its ${tag}, "${text.slice(0, 40)}", is not a number.`)
      return value
    }
    return {
      scale: numberOf('Scale'),
      offset: numberOf('Offset'),
      noData: numberOf('NoDataValue'),
      unit: textOf('UnitType'),
    }
  })
}

export function isNoData(value: number, { noData }: Sidecar): boolean {
  return noData !== undefined && Math.fround(value) === Math.fround(noData)
}
