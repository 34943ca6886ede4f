import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { areaM2 } from '@shared/project/site'
import { readFields } from './fields'
import { jsonFile, shpFile, square, textFile, zipFile } from './testing/files'

const CORNERS = [
  [8.101, 47.201],
  [8.105, 47.201],
  [8.105, 47.204],
  [8.101, 47.204],
]
const OUTLINE = CORNERS.map(([lon, lat]) => ({ lat, lon }))
const CLOSED = [...CORNERS, CORNERS[0]]

const rows = (format, separator = '\n', ring = CORNERS) =>
  ring.map(([lon, lat], index) => format(lon, lat, index)).join(separator)
const comma = (value) => String(value).replace('.', ',')
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings })
const feature = (geometry, name?) => ({ type: 'Feature', properties: { name }, geometry })
const collection = (...features) => ({ type: 'FeatureCollection', features })
const kml = (coordinates, name = 'North') =>
  `<kml><Placemark><name>${name}</name><Style><LineStyle/></Style><gx:drawOrder>1</gx:drawOrder><Polygon><outerBoundaryIs><LinearRing><coordinates>${coordinates}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`
const KML = kml(rows((lon, lat) => `${lon},${lat},0`, ' ', CLOSED))
const GPX_POINTS = (tag, ring) => rows((lon, lat) => `<${tag} lat="${lat}" lon="${lon}"/>`, '', ring)

const SPELLINGS = {
  GeoJSON: JSON.stringify(collection(feature(polygon(CLOSED)))),
  'a bare geometry, unclosed': JSON.stringify(polygon(CORNERS)),
  'GeoJSON with repeats and heights': JSON.stringify(polygon(CLOSED.flatMap((corner) => [[...corner, 5], corner]))),
  'GeoJSON with NaN in a property': `{"type":"Feature","properties":{"yield":NaN},"geometry":${JSON.stringify(polygon(CLOSED))}}`,
  KML: KML,
  'KML without heights, with spaces and a bare &': kml(
    rows((lon, lat) => `${lon}, ${lat}`),
    'Smith & Sons',
  ),
  'a GPX track in two segments': `<gpx><trk><trkseg>${GPX_POINTS('trkpt', CLOSED.slice(0, 3))}</trkseg><trkseg>${GPX_POINTS('trkpt', CLOSED.slice(2))}</trkseg></trk></gpx>`,
  'a GPX route that closes': `<gpx><rte>${GPX_POINTS('rtept', CLOSED)}</rte></gpx>`,
  'GPX waypoints': `<gpx>${GPX_POINTS('wpt', CORNERS)}</gpx>`,
  WKT: `SRID=4326;MULTIPOLYGON Z (((${rows((lon, lat) => `${lon} ${lat} 3`, ',\n', CLOSED)})))`,
  'WKT in a table': `id,WKT\n1,"POLYGON((${rows((lon, lat) => `${lon} ${lat}`, ', ')}))"`,
  'a Mission Planner polygon': `#saved by Mission Planner 1.3 on 12 5\n${rows((lon, lat) => `${lat} ${lon}`)}`,
  'an Osmosis polygon': `North\n1\n${rows((lon, lat) => `  ${lon} ${lat}`)}\nEND\nEND\n`,
  CSV: `lat,lon\n${rows((lon, lat) => `${lat},${lon}`)}`,
  'CSV with named corners': `Name,Longitude (°),Latitude (°),Alt\n${rows((lon, lat, index) => `P${index},${lon},${lat},410.5`)}`,
  'CSV with a title, units, decimal commas and a total': `"Survey; 2024\n\nBreite;Länge\ndeg;deg\n${rows((lon, lat) => `${comma(lat)};${comma(lon)}`, '\n;\n')}\nTotal;`,
  'hemisphere letters': rows((lon, lat, index) => `${index}\t${lat}N\t${lon}E`),
  'a QGroundControl survey': JSON.stringify({
    fileType: 'Plan',
    mission: {
      items: [{ type: 'ComplexItem', complexItemType: 'survey', polygon: CORNERS.map(([lon, lat]) => [lat, lon]) }],
    },
  }),
}

async function read(files, options = {}) {
  const warnings: string[] = []
  const fields = await readFields([files].flat(), { ...options, warn: (text) => warnings.push(text) })
  return { fields, warnings: warnings.join('\n') }
}
const readText = (text, options?) => read(textFile('field', text), options)
const readJson = (value, options?) => read(jsonFile('field', value), options)

describe.each(Object.entries(SPELLINGS))('%s', (_, text) => {
  it.each([
    ['plain', Buffer.from(text)],
    ['with a byte-order mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`)],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['in a code page', Buffer.from(text, 'latin1')],
    ['gzipped', gzipSync(text)],
    ['zipped', zipFile('', [textFile('a/doc', text), textFile('__MACOSX/a/._doc', '?')]).bytes],
  ])('gives the same field %s', async (_, bytes) => {
    const { fields } = await read({ name: 'field', bytes })
    expect(fields.map(({ outline }) => outline)).toEqual([OUTLINE])
  })
})

describe('rings', () => {
  it('finds holes whatever their order, and keeps a "hole" outside as a field', async () => {
    const { fields } = await readJson(
      polygon(square(8.002, 47.002, 0.002), square(8, 47, 0.01), square(8.02, 47, 0.01)),
    )
    expect(fields.map(({ outline, holes }) => [outline[0].lon, holes.length])).toEqual([
      [8, 1],
      [8.02, 0],
    ])
  })

  it('reads an island in a hole as a field', async () => {
    const { fields } = await readJson(
      polygon(square(8, 47, 0.01), square(8.002, 47.002, 0.006), square(8.004, 47.004, 0.001)),
    )
    expect(fields.map(({ holes }) => holes.length)).toEqual([1, 0])
  })

  it('wraps longitudes across the date line, holes included', async () => {
    const [across] = (await readJson(polygon(square(179.995, -17, 0.01), square(180.001, -16.998, 0.002)))).fields
    const [plain] = (await readJson(polygon(square(19.995, -17, 0.01), square(20.001, -16.998, 0.002)))).fields
    expect(across.outline[2].lon).toBeCloseTo(-179.995, 9)
    expect(areaM2(across)).toBeCloseTo(areaM2(plain), 1)
  })

  it('parts a table into fields by name, and into rings where one closes', async () => {
    const lines = (name, ring) => rows((lon, lat) => `${name},${lat},${lon}`, '\n', ring)
    const { fields } = await readText(
      [
        'field,lat,lon',
        lines('A', square(8, 47, 0.01)),
        lines('a', square(8.002, 47.002, 0.002)),
        lines('B', CORNERS),
      ].join('\n'),
    )
    expect(fields.map(({ name, holes }) => [name, holes.length])).toEqual([
      ['A', 1],
      ['B', 0],
    ])
  })

  it.each(['{', '{ '])('reads a GeoJSON sequence whose lines begin "%s"', async (start) => {
    const { fields } = await readText(
      ['A', 'B'].map((name) => JSON.stringify(feature(polygon(CLOSED), name)).replace('{', start)).join('\n'),
    )
    expect(fields.map(({ name }) => name)).toEqual(['A', 'B'])
  })

  it('warns of a network link only if the KMZ does not hold its target', async () => {
    const links = ['layers/a.kml', 'b.kml'].map(
      (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`,
    )
    const kmz = zipFile('a.kmz', [textFile('doc.kml', `<kml>${links.join('')}</kml>`), textFile('layers/a.kml', KML)])
    const warnings = []
    expect(await readFields([kmz], { warn: (text) => warnings.push(text) })).toHaveLength(1)
    expect(warnings).toEqual([expect.stringMatching(/out the NetworkLink on line 1, with only a network link/)])
  })
})

describe('names', () => {
  it('keeps them, tells twins apart and numbers the rest', async () => {
    const named = [' Süd\n\x1b', 'Süd', undefined, 17].map((name) => feature(polygon(CLOSED), name))
    const { fields } = await readJson(collection(...named), { noun: 'Zone' })
    expect(fields.map(({ name }) => name)).toEqual(['Süd', 'Süd (2)', 'Zone 3', '17'])
  })

  it('takes the code page from the file or the option, and says when it has to assume one', async () => {
    const cyrillic = KML.replace('North', '\xcf\xee\xeb\xe5')
    const declared = await read(textFile('a', `<?xml version="1.0" encoding="windows-1251"?>${cyrillic}`, 'latin1'))
    const given = await read(textFile('a', cyrillic, 'latin1'), { encoding: 'cp1251' })
    const assumed = await read(textFile('a', KML.replace('North', 'Süd'), 'latin1'))
    expect([declared, given, assumed].map(({ fields }) => fields[0].name)).toEqual(['Поле', 'Поле', 'Süd'])
    expect(declared.warnings + given.warnings).toBe('')
    expect(assumed.warnings).toMatch(/read as windows-1252.*--encoding/)
  })
})

describe('axis order and projection', () => {
  const bare = rows((lon, lat) => `${lat}, ${lon}`)

  it('refuses bare pairs that fit either way round, until told', async () => {
    await expect(readText(bare)).rejects.toThrow(/either number could be the latitude.*--axis-order/)
    expect((await readText(bare, { axisOrder: 'lat-lon' })).fields[0].outline).toEqual(OUTLINE)
  })

  it.each([(lon, lat) => `${lat},${lon + 100}`, (lon, lat) => `${lon + 100},${lat}`])(
    'decides when one number is no latitude',
    async (format) => {
      expect((await readText(rows(format))).fields[0].outline[0]).toEqual({ lat: 47.201, lon: 108.101 })
    },
  )

  it('does not quietly mend swapped GeoJSON', async () => {
    const swapped = polygon(square(35, 139, 0.01))
    await expect(readJson(swapped)).rejects.toThrow(/swapped.*--axis-order lat-lon/)
    expect((await readJson(swapped, { axisOrder: 'lat-lon' })).fields[0].outline[0]).toEqual({ lat: 35, lon: 139 })
  })

  it('follows a legacy crs, and asks for one that is missing', async () => {
    const projected = polygon(square(500_000, 5_000_000, 100))
    await expect(readJson(projected)).rejects.toThrow(/names no coordinate system.*--crs/)
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::25833' } }
    for (const { fields } of [
      await readJson({ ...projected, crs }),
      await readJson(projected, { crs: 'EPSG:25833' }),
    ]) {
      expect(fields[0].outline[0].lon).toBeCloseTo(15, 8)
      expect(areaM2(fields[0])).toBeCloseTo(10_000 / 0.9996 ** 2, 1)
    }
  })

  it('does not take local metres for degrees', async () => {
    await expect(readText('x,y\n0,0\n47,0\n47,63\n0,63')).rejects.toThrow(/over 10° across/)
  })

  it('leaves a clear file alone, whatever the options say', async () => {
    expect((await readText(SPELLINGS.GeoJSON, { crs: 'EPSG:25833', axisOrder: 'lat-lon' })).fields[0].outline).toEqual(
      OUTLINE,
    )
  })
})

describe('what is left out', () => {
  it.each([
    [feature(null), /feature 2, with no geometry/],
    [feature({ type: 'LineString', coordinates: CLOSED }), /1 line/],
    [feature({ type: 'Point', coordinates: CORNERS[0] }), /1 point/],
    [feature(polygon(CORNERS.slice(0, 2)), 'Stub'), /"Stub" with fewer than three corners/],
  ])('is reported', async (other, warning) => {
    const { fields, warnings } = await readJson(collection(feature(polygon(CLOSED)), other))
    expect(fields).toHaveLength(1)
    expect(warnings).toMatch(warning)
  })

  it('includes notes in an archive, but a damaged layer stops the reading', async () => {
    const { fields, warnings } = await read(
      zipFile('farm.zip', [textFile('doc.kml', KML), textFile('notes.txt', 'Sown 3.5 or 4.5')]),
    )
    expect(fields).toHaveLength(1)
    expect(warnings).toMatch(/notes.txt was left out/)
    await expect(
      read(zipFile('farm.zip', [textFile('a.kml', KML), textFile('b.kml', KML.slice(0, -20))])),
    ).rejects.toThrow(/b.kml: The XML is damaged/)
  })
})

describe('bad input', () => {
  it.each([
    ['', /empty/],
    ['Dear Sir', /format is not known/],
    [SPELLINGS.GeoJSON.slice(0, -9), /JSON is damaged/],
    [JSON.stringify(feature(polygon([[8, null], ...CORNERS]), 'North')), /feature North: \[8,null\]/],
    [kml('8,1,47,2 8,2,47,2 8,2,47,3'), /line 1, "8,1,47,2"/],
    [SPELLINGS.WKT.slice(0, -2), /brackets do not match/],
    [SPELLINGS.CSV.replace('47.204,8.105', '47.204,'), /Line 4 lacks a coordinate/],
    [`#N/A,108.1\n${rows((lon, lat) => `${lat},${lon + 100}`)}`, /Line 1: "#N\/A"/],
    [`47.1,\n${rows((lon, lat) => `${lat},${lon + 100}`)}`, /Line 1 lacks/],
    [`lat,lon\n${rows((lon, lat) => `${comma(lat)},${comma(lon)}`)}`, /more values than the header/],
    [
      `field,lat,lon\n${rows((lon, lat, index) => `${index ? 'North' : 'Nroth'},${lat},${lon}`)}`,
      /only one of "Nroth"/,
    ],
    [JSON.stringify({ type: 'LineString', coordinates: CORNERS.slice(0, 3) }), /Import it as roads/],
    ['QGC WPL 110\n', /is a mission/],
    [`<kml>${'<Folder>'.repeat(200)}`, /more than 100 elements inside one another/],
  ])('names the cause (%#)', async (text, message) => {
    await expect(readText(text)).rejects.toThrow(message)
  })

  it('refuses too many vertices', async () => {
    const file = textFile('big', `{"type":"Polygon","coordinates":[[${'[8,47],'.repeat(500_000)}[8,47]]]}`)
    await expect(read(file)).rejects.toThrow(/more than 500,000 vertices/)
  })

  it('refuses an archive by the size that it declares', async () => {
    const bytes = Buffer.from(zipSync({ 'doc.kml': Buffer.from(KML) }, { level: 0 }))
    bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24)
    await expect(read({ name: 'bomb.kmz', bytes })).rejects.toThrow(
      /unpacked content is larger than the limit of 512 MB/,
    )
  })

  it('meets any damage with fields or an InputError', async () => {
    const shp = shpFile('a.shp', 5, [[CLOSED]])
    const samples = [...Object.values(SPELLINGS).map((text) => Buffer.from(text)), shp.bytes, zipFile('', [shp]).bytes]
    const damage = fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.nat(),
      fc.nat(255),
      fc.boolean(),
      async (sample, at, byte, cuts) => {
        const bytes = Uint8Array.from(cuts ? sample.subarray(0, at % sample.length) : sample)
        bytes[at % sample.length] = byte
        const outcome = await read({ name: 'field', bytes }).catch((error) => error)
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError)
        else expect(outcome.fields.map(areaM2)).not.toContain(NaN)
      },
    )
    await fc.assert(damage, { seed: 1, numRuns: 1000 })
  })
})
