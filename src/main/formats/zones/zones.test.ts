import { describe, expect, it } from 'vitest'
import { areaM2 } from '@shared/project/site'
import { dbfFile, jsonFile, shpFile, textFile, zipFile } from '../testing/files'
import { closed, distanceToM, lonLat, rectangle } from '../testing/places'
import { readZones } from './zones'

const YARD = rectangle(0, 0, 100, 50)
const MASTS = [
  [0, 0],
  [500, 0],
  [0, 400],
]

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
})
const point = (properties) => feature('Point', lonLat([0, 0]), properties)
const line = (points, properties?) => feature('LineString', points.map(lonLat), properties)
const polygon = (rings, name = 'Yard') =>
  feature(
    'Polygon',
    rings.map((ring) => closed(ring).map(lonLat)),
    { name },
  )
const geoJson = (...features) => jsonFile('zones.geojson', { type: 'FeatureCollection', features })
const table = (header, points, cells = () => []) =>
  textFile('zones.csv', [header, ...points.map((each, index) => [...lonLat(each), ...cells(index)].join())].join('\n'))
const kml = (...placemarks) =>
  textFile('zones.kml', `<kml>${placemarks.map((each) => `<Placemark>${each}</Placemark>`).join('')}</kml>`)
const pin = (place) => `<Point><coordinates>${lonLat(place)}</coordinates></Point>`
const KML_YARD = `<Polygon><coordinates>${closed(YARD).map(lonLat).join(' ')}</coordinates></Polygon>`

async function read(files, options = {}) {
  const warnings = []
  const zones = await readZones([files].flat(), { ...options, warn: (text) => warnings.push(text) })
  return { zones, names: zones.map(({ name }) => name), warnings: warnings.join('\n') }
}

/** All of the circle is inside the zone, and little else. */
function expectCircle(zone, centre, radiusM) {
  expect(-distanceToM(zone, centre)).toBeGreaterThan(radiusM - 0.01)
  expect(Math.sqrt(areaM2(zone) / Math.PI)).toBeLessThan(radiusM * 1.0003 + 0.25)
}

describe('a point with a radius is a circle', () => {
  it.each([
    [{ radius: 80 }, 80],
    [{ subType: 'Circle', radius: 12.345 }, 12.345],
    [{ Radius: '80,5' }, 80.5],
    [{ radius_m: '80' }, 80],
    [{ 'Radius (km)': '1,500' }, 1500],
    [{ radiusFt: 1000 }, 304.8],
    [{ RADIUS_NM: 5 }, 9260],
    [{ 'radius in nautical miles': 1 }, 1852],
    [{ radius: '0.5 NM' }, 926],
    [{ radius: 2, units: 'km' }, 2000],
    [{ radius: 2, radius_unit: 'mi', unit: 'ft' }, 3218.688],
    [{ height: 300, unit: 'ft', radius: 100 }, 100],
    [{ diameter: 100 }, 50],
    [{ radius: 20, 'safety buffer': 60, 'marker-radius': 900 }, 60],
  ])('from the properties %j', async (properties, radiusM) => {
    const { zones, names } = await read(geoJson(point({ name: 'Mast', ...properties }), polygon([YARD])))
    expect(names).toEqual(['Mast', 'Yard'])
    expectCircle(zones[0], [0, 0], radiusM)
  })

  it.each([
    ['a column', table('lon,lat,name,radius_m', [[0, 0]], () => ['Mast', 80])],
    ['a row of units', textFile('a.csv', 'name,lat,lon,radius\n,deg,deg,km\nMast,47,9,0.08')],
    ['a column beside WKT', textFile('a.csv', `name,wkt,radius\nMast,POINT(${lonLat([0, 0]).join(' ')}),80`)],
    [
      "KML's data",
      kml(`<name>Mast</name><ExtendedData><Data name="radius"><value>80</value></Data></ExtendedData>${pin([0, 0])}`),
    ],
    [
      "Garmin's proximity",
      textFile(
        'a.gpx',
        '<gpx><wpt lat="47" lon="9"><name>Mast</name><extensions><gpxx:Proximity>80</gpxx:Proximity></extensions></wpt></gpx>',
      ),
    ],
  ])('from %s', async (_, file) => {
    const { zones, names } = await read(file, { zoneRadius: 5 })
    expect(names).toEqual(['Mast'])
    expectCircle(zones[0], [0, 0], 80)
  })

  it("from a Shapefile's table", async () => {
    const { name, bytes } = shpFile('a.shp', 1, [[[[9, 47]]]])
    // A point's record has its coordinates straight after the type.
    Buffer.from(bytes.buffer, bytes.byteOffset).writeDoubleLE(9, 112)
    Buffer.from(bytes.buffer, bytes.byteOffset).writeDoubleLE(47, 120)
    const dbf = dbfFile('a.dbf', ['8.000'])
    Buffer.from(dbf.bytes.buffer, dbf.bytes.byteOffset).write('RADIUS\0\0\0\0\0N', 32)
    expectCircle((await read([{ name, bytes }, dbf])).zones[0], [0, 0], 8)
  })

  it('one for each row of a table', async () => {
    const { zones } = await read(table('lon,lat,name,radius', MASTS, (index) => ['Mast', 50 + index]))
    expect(zones).toHaveLength(3)
    MASTS.forEach((mast, index) => expectCircle(zones[index], mast, 50 + index))
  })

  it('with a warning if it is too small to be in metres', async () => {
    expect((await read(geoJson(point({ name: 'Mast', radius: 0.5 })))).warnings).toMatch(
      /"Mast".*only 0.5 m.*radius_km/,
    )
  })
})

describe('points with no radius are never joined', () => {
  it.each([
    ['GeoJSON', geoJson(...MASTS.map((mast) => feature('Point', lonLat(mast))))],
    ['a MultiPoint', geoJson(feature('MultiPoint', MASTS.map(lonLat)))],
    ['KML', kml(...MASTS.map(pin))],
    ['bare rows', table('lon,lat', MASTS)],
    ['named rows', table('lon,lat,name', MASTS, (index) => [`Mast ${index}`])],
    ['rows that name one kind of obstacle', table('lon,lat,name', MASTS, () => ['Wind turbine'])],
    ['rows of one type', table('lon,lat,type', MASTS, () => ['mast'])],
    ['named rows of one site', table('lon,lat,site,name', MASTS, (index) => ['Home', `Mast ${index}`])],
    ['rows with an empty radius', table('lon,lat,radius', MASTS, () => [''])],
  ])('in %s', async (_, file) => {
    await expect(read(file)).rejects.toThrow(/3 points.* with no radius.* --zone-radius /)
    const { zones } = await read(file, { zoneRadius: 30 })
    expect(zones).toHaveLength(3)
    MASTS.forEach((mast, index) => expectCircle(zones[index], mast, 30))
  })

  it('nor dropped beside a polygon, unless they are its label', async () => {
    const yard = `<name>Yard</name><MultiGeometry>${pin([50, 25])}${KML_YARD}</MultiGeometry>`
    expect((await read(kml(yard))).names).toEqual(['Yard'])
    await expect(read(kml(yard, `<name>Mast</name>${pin([50, 20])}`))).rejects.toThrow(/1 point \("Mast"\)/)
  })

  it.each([
    ['closes', table('lon,lat', closed(YARD))],
    ['has one name', table('lon,lat,zone,name', YARD, (index) => ['Yard', `P${index}`])],
    ["is Mission Planner's", textFile('a.poly', YARD.map((corner) => lonLat(corner).reverse().join(' ')).join('\n'))],
  ])('but a table that %s is an outline', async (_, file) => {
    expect((await read(file)).zones.map(areaM2)).toEqual([expect.closeTo(5000, 1)])
  })

  it('and rows of one name that are given a radius are kept out of both ways', async () => {
    const { zones, warnings } = await read(
      table('lon,lat,name', YARD, () => ['Hives']),
      { zoneRadius: 30 },
    )
    expect(areaM2(zones[0])).toBeCloseTo(5000, 1)
    YARD.forEach((corner, index) => expectCircle(zones[index + 1], corner, 30))
    expect(warnings).toMatch(/Joined the rows of "Hives" into one outline/)
  })
})

describe('lines', () => {
  it.each([
    ['closed', line(closed(YARD))],
    ['walked to near its start', line([...YARD, [0, 3]])],
    [
      'in pieces',
      feature(
        'MultiLineString',
        [YARD.slice(0, 3), closed(YARD).slice(2)].map((part) => part.map(lonLat)),
      ),
    ],
  ])('count as areas beside polygons when %s', async (_, loop) => {
    const { zones } = await read(geoJson(polygon([rectangle(900, 0, 10, 10)]), loop))
    expect(zones.map(areaM2)).toEqual([expect.closeTo(100, 1), expect.closeTo(5000, 1)])
  })

  it('are half a metre wide when open, and are not closed', async () => {
    const [zone, ...others] = (await read(geoJson(line(YARD, { name: 'Power line' })))).zones
    expect([zone.name, others]).toEqual(['Power line', []])
    expect(distanceToM(zone, [50, 0])).toBeCloseTo(-0.25, 2)
    expect(distanceToM(zone, [50, 25])).toBeCloseTo(24.75, 2)
  })

  it('stay lines when they turn back, or cross themselves', async () => {
    const hairpin = rectangle(0, 0, 2000, 100)
      .toSpliced(2, 0, [2100, 50])
      .concat([[-300, 100]])
    const loop = [[-200, 0], ...YARD.slice(1), [0, -200]]
    const { zones } = await read(geoJson(line(hairpin), line(loop)))
    expect(distanceToM(zones[0], [1000, 50])).toBeCloseTo(49.75, 1)
    expect(distanceToM(zones[1], [50, 25])).toBeCloseTo(24.75, 1)
  })

  it.each([{ buffer_m: 40 }, { width: 80 }])('take a width from %j', async (properties) => {
    const [zone] = (await read(geoJson(line(YARD.slice(0, 2), properties)))).zones
    for (const edge of [
      [50, 40],
      [-40, 0],
      [128.28, 28.28],
    ]) {
      expect(distanceToM(zone, edge)).toBeLessThanOrEqual(0)
      expect(distanceToM(zone, edge)).toBeGreaterThan(-0.3)
    }
  })
})

describe('polygons', () => {
  it('grow by their buffer, but not by the radius that they were drawn with', async () => {
    const { geometry } = polygon([YARD])
    const features = [{ buffer_m: 100 }, { radius: 100 }].map((properties) => ({
      type: 'Feature',
      properties,
      geometry,
    }))
    const { zones } = await read(geoJson(...features))
    expect(zones.map((zone) => distanceToM(zone, [50, 200]))).toEqual([expect.closeTo(49.8, 1), expect.closeTo(150, 1)])
  })

  it("are ISOXML's obstacles, and not its fields", async () => {
    const points = (ring) =>
      ring
        .map(lonLat)
        .map(([lon, lat]) => `<PNT A="2" C="${lat}" D="${lon}"/>`)
        .join('')
    const part = (type, name, ring) => `<PLN A="${type}" B="${name}"><LSG A="1">${points(ring)}</LSG></PLN>`
    const field = `<PFD A="PFD1">${part(1, '', rectangle(-50, -50, 400, 400))}${part(6, 'Barn', YARD)}</PFD>`
    const { zones, names } = await read(textFile('TASKDATA.XML', `<ISO11783_TaskData>${field}</ISO11783_TaskData>`))
    expect([names, zones.map(areaM2)]).toEqual([['Barn'], [expect.closeTo(5000, 1)]])
  })

  it('keep their holes', async () => {
    expect((await read(geoJson(polygon([YARD, rectangle(10, 10, 20, 20)])))).zones.map(areaM2)).toEqual([
      expect.closeTo(4600, 1),
    ])
  })

  it('take in a small loop that rounding has left', async () => {
    const slipped = [
      [0, 0],
      [102, 0],
      [100, -2],
      [100, 50],
      [0, 50],
    ]
    const { zones } = await read(geoJson(polygon([slipped])))
    expect(zones).toHaveLength(1)
    expect(
      [
        [50, 25],
        [100.5, -0.5],
      ].map((inside) => distanceToM(zones[0], inside) < 0),
    ).toEqual([true, true])
    expect(areaM2(zones[0])).toBeLessThan(5015)
  })
})

describe('what cannot become a zone stops the import, by name', () => {
  const beside = (other) => geoJson(polygon([YARD]), other)
  it.each([
    [beside({ type: 'Feature', properties: { name: 'Pit' }, geometry: null }), /"Pit", with no geometry/],
    [beside(polygon([YARD.slice(0, 2)], 'Stub')), /"Stub": .*fewer than three corners/],
    [beside(polygon([], 'Void')), /"Void": It has no coordinates/],
    [beside(polygon([[0, 1, 3, 2].map((corner) => YARD[corner])], 'Bow')), /"Bow": .*crosses itself at 47\.0002/],
    [beside(line([[5, 5]], { name: 'Wire' })), /"Wire": .*only one point/],
    [beside(point({ name: 'Mast', radius: 'see NOTAM' })), /"Mast": Its radius is "see NOTAM"/],
    [beside(point({ name: 'Mast', radius: -5 })), /"Mast": Its radius is "-5"/],
    [beside(point({ name: 'Mast', radius: '1,500' })), /"Mast": .*may be in thousands/],
    [beside(point({ name: 'Mast', radius: '5 chains' })), /"Mast": .*"chains"/],
    [textFile('a.osm', '<osm><node id="1" lat="47" lon="9"/></osm>'), /a.osm: .*read only for their roads/],
    [textFile('a.kml', '<kml><GroundOverlay><name>TFR</name></GroundOverlay></kml>'), /"TFR", with only a picture/],
    [kml(KML_YARD, '<name>Crane</name><Model/>'), /"Crane", with no geometry/],
    [
      textFile('a.kml', `<kml><NetworkLink><name>Live</name></NetworkLink><Placemark>${KML_YARD}</Placemark></kml>`),
      /"Live", with only a network link/,
    ],
    [textFile('a.csv', 'name,lat,lon,radius\nA,47.1,9.1,50\nB,,,50'), /line 3 \("B"\), which has no coordinates/],
    [textFile('a.csv', 'name,lat,lon,radius\nA,tbd,tbd,50\nB,47.1,9.1,50'), /line 2 \("A"\), which has no coordinates/],
    [textFile('a.csv', 'name,lat,lon\nA,47.1,9.1\nB,,'), /line 3 \("B"\), which has no coordinates/],
    [
      zipFile('a.zip', [kml(KML_YARD), textFile('masts.csv', 'lat,lon,radius\n47.1,9.1,50\n47.2,x,50')]),
      /masts.csv.*Line 3/,
    ],
  ])('%#', async (file, message) => {
    await expect(read(file)).rejects.toThrow(message)
  })
})

describe('ED-318 and ED-269', () => {
  const ed318 = (geometry, properties = {}) => geoJson({ type: 'Feature', properties, geometry })
  const layer = { lower: 500, lowerReference: 'AGL', upper: 3000, upperReference: 'AMSL', uom: 'ft' }
  const circle = { type: 'Point', coordinates: [9, 47], extent: { subType: 'Circle', radius: 3500 } }

  it('reads a circle, its English name and its limits', async () => {
    const name = [
      { text: 'Schloss', lang: 'de-CH' },
      { text: 'Castle', lang: 'en-GB' },
    ]
    const [zone] = (await read(ed318({ ...circle, layer }, { name, identifier: 'X1' }))).zones
    expect(zone).toMatchObject({
      name: 'Castle',
      lower: { metres: 152.4, above: 'ground' },
      upper: { metres: 914.4, above: 'sea' },
    })
    expectCircle(zone, [0, 0], 3500)
  })

  it('gives each part of a zone its own limits', async () => {
    const geometries = [
      { ...circle, layer },
      { ...polygon([YARD]).geometry, layer: { ...layer, lower: 0, upper: 99999 } },
    ]
    const { zones, names } = await read(ed318({ type: 'GeometryCollection', geometries }, { identifier: 'X1' }))
    expect(names).toEqual(['X1', 'X1 (2)'])
    expect(zones.map(({ lower, upper }) => [lower?.metres, upper?.metres])).toEqual([
      [152.4, 914.4],
      [undefined, undefined],
    ])
  })

  it('brings a height above the ellipsoid down to the sea', async () => {
    const [{ lower }] = (await read(ed318({ ...circle, layer: { lower: 1000, lowerReference: 'WGS84' } }))).zones
    expect(lower).toEqual({ metres: expect.closeTo(952, -1), above: 'sea' })
  })

  it('starts a zone at the ground if its lower limit is not understood', async () => {
    const { zones, warnings } = await read(ed318({ ...circle, layer: { ...layer, lowerReference: 'QFE' } }))
    expect(zones[0].lower).toBeUndefined()
    expect(warnings).toMatch(/"500 ft QFE" is not understood/)
  })

  const heights = { uomDimensions: 'M', lowerLimit: '150', lowerVerticalReference: 'AGL', upperLimit: null }
  const volumes = [{ type: 'Circle', center: [9, 47], radius: 300 }, polygon([YARD]).geometry]
  const zone = {
    identifier: 'X1',
    name: 'Clinic',
    geometry: volumes.map((horizontalProjection) => ({ ...heights, horizontalProjection })),
  }

  it.each([[{ UASZoneList: [zone] }], [{ title: 'Zones', features: [zone] }], [[zone]], [zone]])(
    'reads ED-269 (%#)',
    async (json) => {
      const { zones, names } = await read(jsonFile('zones.json', json))
      expect(names).toEqual(['Clinic', 'Clinic (2)'])
      expectCircle(zones[0], [0, 0], 300)
      expect([areaM2(zones[1]), zones[1].lower, zones[1].upper]).toEqual([
        expect.closeTo(5000, 1),
        { metres: 150, above: 'ground' },
        undefined,
      ])
    },
  )

  it('names a zone of ED-269 that has no shape', async () => {
    await expect(read(jsonFile('a', [zone, { identifier: 'X2', geometry: [] }]))).rejects.toThrow(
      /"X2", with no geometry/,
    )
  })
})
