import { expect, it } from 'vitest'
import { courseBetween } from '@shared/geo/earth'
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
