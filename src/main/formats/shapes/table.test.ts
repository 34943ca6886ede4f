import { describe, expect, it } from 'vitest'
import { areaM2 } from '@shared/project/site'
import { readFields } from '../fields'
import { readRoads } from '../roads'
import { textFile } from '../testing/files'
import { lonLat, rectangle } from '../testing/places'

const CORNERS = [
  [34.48, 58.4],
  [34.48, 58.41],
  [34.49, 58.41],
  [34.49, 58.4],
]
const [WEST, EAST] = [rectangle(0, 0, 200, 300), rectangle(600, 0, 100, 300)]

const file = (...lines) => textFile('field.csv', lines.flat().join('\n'))
const rows = (ring, before = () => '') => ring.map((corner, index) => `${before(index)}${lonLat(corner)}`)

async function read(...lines) {
  const warnings = []
  const fields = await readFields([file(...lines)], { warn: (text) => warnings.push(text) })
  return {
    fields,
    areas: fields.map((field) => [field.name, Math.round(areaM2(field))]),
    warnings: warnings.join('\n'),
  }
}

describe('a hemisphere', () => {
  it.each([
    ['Lat,N/S,Lon,E/W', (lat, lon) => `${lat},S,${lon},W`, -1, -1],
    ['Lat,NS,Lon,EW', (lat, lon) => `${lat},N,${lon},w`, 1, -1],
    ['GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude', (lat, lon) => `South,${lat},East,${lon}`, -1, 1],
    ['Lat,Lon,Lat hemisphere,Lon hemisphere', (lat, lon) => `${lat},${lon},S,W`, -1, -1],
    ['Lat,Lon,Hemisphere', (lat, lon) => `${lat},${lon},SW`, -1, -1],
    ['Lat,Dir,Lon,Dir', (lat, lon) => `${lat},S,${lon},W`, -1, -1],
    ['Lat,,Lon,', (lat, lon) => `${lat},S,${lon},W`, -1, -1],
    ['Lat,N/S,Lon,E/W', (lat, lon) => `-${lat},S,-${lon},W`, -1, -1],
    ['', (lat, lon) => `P,${lat},S,${lon},W`, -1, -1],
    ['', (lat, lon) => `W,${lon},N,${lat}`, 1, -1],
    ['Latitude (S),Longitude (W)', (lat, lon) => `${lat},${lon}`, -1, -1],
    ['Lat °N,Lon °W', (lat, lon) => `${lat},${lon}`, 1, -1],
    ['South latitude,West longitude', (lat, lon) => `${lat},-${lon}`, -1, -1],
    ['lat_s,lon_e', (lat, lon) => `${lat},${lon}`, -1, 1],
    ['lat,lon\ndeg S,deg W', (lat, lon) => `${lat},${lon}`, -1, -1],
    ['South,West', (lat, lon) => `${lat},${lon}`, -1, -1],
    ['lat (degrees_north),lon (degrees_east)', (lat, lon) => `-${lat},-${lon}`, -1, -1],
    ['Lat (N/S),Lon (E/W)', (lat, lon) => `${lat},${lon}`, 1, 1],
    ['Field,Lat,Lon', (lat, lon) => `S,${lat},${lon}`, 1, 1],
    ['Lat,Lon,Site', (lat, lon) => `${lat},${lon},West`, 1, 1],
  ])('under "%s" is applied (%#)', async (header, row, north, east) => {
    const { fields } = await read(
      header,
      CORNERS.map((corner) => row(...corner)),
    )
    expect(fields.map(({ outline }) => outline)).toEqual([
      CORNERS.map(([lat, lon]) => ({ lat: north * lat, lon: expect.closeTo(east * lon, 9) })),
    ])
  })

  it.each([
    ['34.49,S,58.41,O', /Line 3: "O" may mean Oeste or Ost/],
    ['34.49,,58.41,W', /Line 3: 34.49 has no hemisphere/],
    ['-34.49,N,58.41,W', /Line 3: -34.49 is negative, but its hemisphere is N/],
  ])('that is in doubt is refused (%s)', async (row, message) => {
    await expect(read('Lat,N/S,Lon,E/W', '34.48,S,58.4,W', row, '34.49,S,58.4,W')).rejects.toThrow(message)
  })
})

it('does not take an empty column of hemispheres for east', async () => {
  await expect(read('Lat,Lon,E/W', CORNERS.map(String))).rejects.toThrow(/Line 2: 58.4 has no hemisphere/)
})

describe('of several pairs of coordinates', () => {
  it.each([
    'Base longitude,Base latitude,Longitude,Latitude',
    'Lon RMS,Lat RMS,Lon (deg),Lat (deg)',
    'base_lon,base_lat,rover_lon,rover_lat',
    'Photo longitude,Photo latitude,Longitude,Latitude',
    'Base longitude,Base latitude,x,y',
  ])('the plain one wins: %s', async (header) => {
    expect(
      (
        await read(
          header,
          rows(WEST, () => '8.5,46.5,'),
        )
      ).areas,
    ).toEqual([['Field 1', 60_000]])
  })

  it.each(['Start lon,Start lat,End lon,End lat', 'Lon deg,Lat deg,Lon min,Lat min'])(
    'none is guessed: %s',
    async (header) => {
      await expect(
        read(
          header,
          rows(WEST, () => '8.5,46.5,'),
        ),
      ).rejects.toThrow(/more than one pair/)
    },
  )
})

describe('rows are parted into fields', () => {
  const BOTH = [
    ['West', 60_000],
    ['East', 30_000],
  ]

  it.each(['Site', 'Koppel', 'Client ref'])('by runs in the column "%s"', async (heading) => {
    const lines = [rows(WEST, (index) => `Farm,P${index},West,`), rows(EAST, (index) => `Farm,Q${index},East,`)]
    expect((await read(`Name,Label,${heading},lon,lat`, ...lines)).areas).toEqual(BOTH)
  })

  it('by a name that stands only in the first row of each', async () => {
    const lines = [rows(WEST, (index) => (index ? ',' : 'West,')), rows(EAST, (index) => (index ? ',' : 'East,'))]
    expect((await read('Koppel,lon,lat', ...lines)).areas).toEqual(BOTH)
  })

  it.each([',\n', 'lon,lat', '# East'])('by the line %j, with a warning', async (between) => {
    const { areas, warnings } = await read('lon,lat', rows(WEST), between, rows(EAST))
    expect(areas).toEqual([
      ['Field 1', 60_000],
      ['Field 2', 30_000],
    ])
    expect(warnings).toMatch(/2 shapes at its blank lines/)
  })

  const HEXAGON = [
    [0, 0],
    [100, 0],
    [200, 0],
    [200, 300],
    [100, 300],
    [0, 300],
  ]
  it.each([
    ['Solution', ['FIX', 'FLOAT']],
    ['Q', ['RTK Fix', 'RTK Float']],
    ['Taken', ['2026-05-01', '2026-05-02']],
  ])('but not by the column "%s", which changes along one boundary', async (heading, values) => {
    const lines = rows(HEXAGON, (index) => `${values[Math.floor(index / 3)]},`)
    expect((await read(`${heading},lon,lat`, lines)).areas).toEqual([['Field 1', 60_000]])
  })

  it('nor by a stray blank line', async () => {
    expect((await read('lon,lat', rows(HEXAGON).toSpliced(2, 0, ''))).areas).toEqual([['Field 1', 60_000]])
  })

  it('and into roads, so that none is invented between two', async () => {
    const roads = await readRoads([file('lon,lat', rows(WEST.slice(0, 2)), '', rows(EAST.slice(0, 3)))])
    expect(roads.map(({ length }) => length)).toEqual([2, 3])
  })
})
