import { expect, it } from 'vitest'
import { readRoads } from './roads'
import { jsonFile, square, textFile } from './testing/files'

const nodes = [1, 2, 3, 4].map((id) => `<node id="${id}" lat="47.${id}" lon="8"/>`).join('')
const way = (ids, tags, attributes = '') =>
  `<way ${attributes}>${ids.map((id) => `<nd ref="${id}"/>`).join('')}${Object.entries(tags)
    .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
    .join('')}</way>`

async function latitudes(file) {
  const warnings = []
  const roads = await readRoads([file], { warn: (text) => warnings.push(text) })
  return { roads: roads.map((road) => road.map(({ lat }) => lat)), warnings }
}
const osm = (...ways) => latitudes(textFile('map', `<osm>${nodes}${ways.join('')}</osm>`))

it('takes only the OSM ways that a vehicle can drive', async () => {
  const { roads } = await osm(
    way([1, 2], { highway: 'track', access: 'private' }),
    way([2, 3], { highway: 'service', access: 'no', motor_vehicle: 'yes' }),
    ...[
      { highway: 'footway' },
      { highway: 'construction' },
      { waterway: 'ditch' },
      { highway: 'track', vehicle: 'no' },
    ].map((tags) => way([3, 4], tags)),
    way([3, 4], { highway: 'track' }, 'action="delete"'),
  )
  expect(roads).toEqual([
    [47.1, 47.2],
    [47.2, 47.3],
  ])
})

it('breaks a way at a missing node rather than bridge it', async () => {
  const { roads, warnings } = await osm(way([1, 2, 99, 3, 4], { highway: 'track' }))
  expect(roads).toEqual([
    [47.1, 47.2],
    [47.3, 47.4],
  ])
  expect(warnings).toEqual([expect.stringContaining('parts of 1 road')])
})

it.each([
  '{"type":"MultiLineString","coordinates":[[[8,47.1],[8,47.1],[8,47.2]],[[8,47.3],[8,47.4]]]}',
  'MULTILINESTRING((8 47.1,8 47.2),(8 47.3,8 47.4))',
  '<gpx><trk><trkseg><trkpt lat="47.1" lon="8"/><trkpt lat="47.2" lon="8"/></trkseg><trkseg><trkpt lat="47.3" lon="8"/><trkpt lat="47.4" lon="8"/></trkseg></trk></gpx>',
  '<kml><Placemark><MultiGeometry><LineString><coordinates>8,47.1 8,47.2</coordinates></LineString><gx:Track><gx:coord>8 47.3 0</gx:coord><gx:coord>8 47.4 0</gx:coord></gx:Track></MultiGeometry></Placemark></kml>',
])('keeps parts apart (%#)', async (text) => {
  expect((await latitudes(textFile('roads', text))).roads).toEqual([
    [47.1, 47.2],
    [47.3, 47.4],
  ])
})

it('refuses a file without lines', async () => {
  await expect(latitudes(jsonFile('field', { type: 'Polygon', coordinates: [square(8, 47, 0.01)] }))).rejects.toThrow(
    /no lines/,
  )
})
