import { expect, it } from 'vitest'
import { courseBetween } from '@shared/geo/earth'
import { readShapes } from '../shapes/read-shapes'
import { shpFile, square, textFile } from '../testing/files'
import { crsOf } from './crs'

const geographic = (datum, spheroid) =>
  `GEOGCS["Old",DATUM["${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`

it.each([
  'EPSG:25833',
  '25833',
  'urn:ogc:def:crs:EPSG:6.18:25833',
  'http://www.opengis.net/def/crs/EPSG/0/25833',
  '+proj=utm +zone=33 +ellps=GRS80',
])('knows a system as %s', async (description) => {
  expect((await crsOf(description)).toLatLon([500_000, 5_000_000]).lon).toBeCloseTo(15, 9)
})

it('knows the zones of GDA2020', async () => {
  const { lat, lon } = (await crsOf('EPSG:7855')).toLatLon([500_000, 6_000_000])
  expect([Math.round(lat), lon]).toEqual([-36, expect.closeTo(147, 9)])
})

it('follows axes that point west and south', async () => {
  const { lat, lon } = (await crsOf('EPSG:2048')).toLatLon([50_000, 3_650_000])
  expect([lat, lon]).toEqual([expect.closeTo(-33, 1), expect.closeTo(18.5, 1)])
})

it.each([
  ['D_Belge_1972', '"International_1924",6378388,297', 4313, [4.5, 50.7]],
  ['D_Deutsches_Hauptdreiecksnetz', '"Bessel_1841",6377397.155,299.1528128', 4314, [9, 50]],
  ['D_GGRS_1987', '"GRS_1980",6378137,298.257222101', 4121, [23, 38]],
])('shifts %s, named in a .prj, as its EPSG code does', async (datum, spheroid, code, [lon, lat]) => {
  const [named, coded] = await Promise.all([geographic(datum, spheroid), `EPSG:${code}`].map(crsOf))
  expect(named.isShifted).toBe(true)
  expect(courseBetween(named.toLatLon([lon, lat]), coded.toLatLon([lon, lat])).distanceM).toBeLessThan(0.01)
  expect(courseBetween(named.toLatLon([lon, lat]), { lat, lon }).distanceM).toBeGreaterThan(50)
})

it.each([
  ['EPSG:26714', /no known shift/],
  [geographic('D_Unheard_Of', '"Bessel_1841",6377397.155,299.1528128'), /no known shift/],
  ['EPSG:4807', /not one that Oxturn knows/],
  ['EPSG:1', /not one that Oxturn knows/],
  ['LOCAL_CS["Site grid",UNIT["Meter",1]]', /not one that Oxturn knows/],
])('refuses what it would misplace (%#)', async (description, message) => {
  await expect(crsOf(description)).rejects.toThrow(message)
})

it('reads the Czech grid only with its negative signs', async () => {
  const crs = await crsOf('EPSG:5514')
  expect(crs.toLatLon([-743_000, -1_043_000]).lat).toBeCloseTo(50.1, 1)
  expect(crs.toLatLon([1_043_000, 743_000]).lat).toBeNaN()
})

const WGS = geographic('D_WGS_1984', '"WGS_1984",6378137,298.257223563')
const projected = (base, method, parameters) =>
  `PROJCS["Grid",${base},PROJECTION["${method}"],${Object.entries(parameters).map(([name, value]) => `PARAMETER["${name}",${value}]`)},UNIT["Meter",1]]`
const NZMG = projected(geographic('D_New_Zealand_1949', '"International_1924",6378388,297'), 'New_Zealand_Map_Grid', {
  False_Easting: 2510000,
  False_Northing: 6023150,
  Longitude_Of_Origin: 173,
  Latitude_Of_Origin: -41,
})
const SWISS_WKT2 = 'PROJCRS["LV95",CONVERSION["Swiss",METHOD["Hotine Oblique Mercator (variant B)"]]'

// The coordinates are those that gdaltransform gives.
it.each([
  [NZMG, [2428474.04, 5800329.66], { lat: -43, lon: 172 }],
  [
    projected(WGS, 'Mercator', { Central_Meridian: 100, Standard_Parallel_1: -41 }),
    [5889462.96, -3767131.99],
    { lat: -41, lon: 170 },
  ],
  [
    projected(WGS, 'Stereographic_North_Pole', { Standard_Parallel_1: 75 }),
    [342195.05, -1277089.3],
    { lat: 78, lon: 15 },
  ],
  [`${SWISS_WKT2},ID["EPSG",2056]]`, [2642695.42, 1205590.52], { lat: 47, lon: 8 }],
  ['EPSG:6991', [200137.81, 656336.67], { lat: 32, lon: 35 }],
  ['EPSG:31251', [-25233.89, 229067.46], { lat: 47.2, lon: 10 }],
  ['+proj=longlat +a=6378137 +rf=298.257222101 +init=epsg:4121', [22.998327, 37.997391], { lat: 38, lon: 23 }],
])('agrees with GDAL where proj4 alone does not (%#)', async (description, coordinates, place) => {
  expect(courseBetween((await crsOf(description)).placeOf(coordinates), place).distanceM).toBeLessThan(3)
})

it.each([`${SWISS_WKT2}]`, 'EPSG:4087', projected(WGS, 'Miller_Cylindrical', {})])(
  'refuses a method that it would get wrong (%#)',
  (description) => expect(crsOf(description)).rejects.toThrow('not one that Oxturn knows'),
)

it.each([
  ['swapped axes', 'EPSG:32632', [5_200_000, 500_000]],
  ['UTM given as the Dutch grid', 'EPSG:28992', [600_000, 5_800_000]],
  ['the British grid given as the French', 'EPSG:2154', [400_000, 300_000]],
])('refuses %s, which lie outside the area of use', async (_, code, coordinates) => {
  const crs = await crsOf(code)
  expect(() => crs.placeOf(coordinates)).toThrow('outside the reach')
})

it('lets Norway use one zone for all of its land', async () => {
  expect((await crsOf('EPSG:25833')).placeOf([1_097_000, 7_887_000]).lon).toBeGreaterThan(30)
})

it('refuses degrees under a projected .prj, unless it is told what they are', async () => {
  const files = [shpFile('a.shp', 5, [[square(9, 47, 0.01)]]), textFile('a.prj', NZMG)]
  await expect(readShapes(files, {})).rejects.toThrow('look like degrees')
  expect((await readShapes(files, { crs: 'EPSG:4326' }))[0].paths[0][0]).toEqual({ lat: 47, lon: 9 })
})
