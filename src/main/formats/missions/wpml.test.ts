import { expect, it } from 'vitest'
import { newProject } from '@shared/project/project'
import { withLayer } from '../site/layers'
import { readProject } from '../site/project'
import { square, textFile, zipFile } from '../testing/files'
import { readMission, storedMissionIn } from './mission-file'

const quiet = { warn: () => undefined }
const tag = (name, content) => `<wpml:${name}>${content}</wpml:${name}>`
const wpml = (name, ...folders) =>
  textFile(
    `wpmz/${name}`,
    `<kml xmlns:wpml="http://www.dji.com/wpmz/1.0.2"><Document>${folders.map((each) => `<Folder>${each}</Folder>`).join('')}</Document></kml>`,
  )
const point = (lat, index, more) =>
  `<Placemark><Point><coordinates>\n9,${lat}\n</coordinates></Point>${tag('index', index)}${more}</Placemark>`
const wayline = (mode, lats, actions = '') =>
  tag('executeHeightMode', mode) +
  lats.map((lat, index) => point(lat, index, tag('executeHeight', 80) + (index ? '' : actions))).join('')
const kmz = (template, ...waylines) =>
  zipFile('job.kmz', [
    wpml('template.kml', template),
    wpml('waylines.wpml', ...waylines),
    textFile('wpmz/res/a.hgt', ''),
  ])
const route = (...waylines) => kmz(point(47, 0, ''), ...waylines)
const siteOf = async (file) => (await readProject([file], quiet)).project.site
const latsOf = ({ strips }) => strips.map(({ ends }) => ends.map(({ lat }) => lat).join())

it.each([
  ['relativeToStartPoint', { frame: 3, altM: 80 }],
  ['realTimeFollowSurface', { frame: 10, altM: 80 }],
  ['WGS84', { frame: 0, altM: NaN }],
])('takes heights in mode %s for what they are', (mode, height) => {
  expect(storedMissionIn(route(wayline(mode, [47]))).mission.items).toMatchObject([{ command: 16, lat: 47, ...height }])
})

it('reads a template by itself', () => {
  const system = tag('waylineCoordinateSysParam', tag('heightMode', 'EGM96')) + tag('globalHeight', 500)
  const points = [1, 0].map((index) => point(47, index, tag('height', 450) + tag('useGlobalHeight', index)))
  const { items } = storedMissionIn(wpml('template.kml', system + points.join(''))).mission
  expect(items.map(({ frame, altM }) => `${frame} ${altM}`)).toEqual(['0 450', '0 500'])
})

it('opens and imports as strips, with none between two waylines', async () => {
  const file = route(wayline('WGS84', [47, 47.1]), wayline('WGS84', [47.2, 47.3]))
  const imported = await withLayer(newProject('', []).site, 'strips', [file], quiet)
  for (const site of [await siteOf(file), imported]) expect(latsOf(site)).toEqual(['47,47.1', '47.2,47.3'])
})

it('takes only the legs on which it photographs at intervals', async () => {
  const trigger = tag('actionTrigger', tag('actionTriggerType', 'multipleDistance') + tag('actionTriggerParam', 10))
  const range = tag('actionGroupStartIndex', 1) + tag('actionGroupEndIndex', 2)
  const group = tag('actionGroup', range + trigger + tag('action', tag('actionActuatorFunc', 'takePhoto')))
  expect(latsOf(await siteOf(route(wayline('WGS84', [47, 47.1, 47.2, 47.3], group))))).toEqual(['47.1,47.2'])
})

it('opens a mapping job as its area', async () => {
  const ring = `<LinearRing><coordinates>${square(9, 47, 0.01).join(' ')}</coordinates></LinearRing>`
  const area = `<Placemark><Polygon><outerBoundaryIs>${ring}</outerBoundaryIs></Polygon></Placemark>`
  const { fields, strips } = await siteOf(kmz(area, wayline('WGS84', [47, 47.01])))
  expect([fields.map(({ outline }) => outline.length), strips]).toEqual([[4], []])
})

it('is refused as a field, for upload, and with an unknown height mode', async () => {
  const file = route(wayline('relativeToStartPoint', [47, 47.1, 47.2]))
  await expect(withLayer(newProject('', []).site, 'fields', [file], quiet)).rejects.toThrow('This is a mission')
  expect(() => readMission(file)).toThrow('cannot be sent')
  expect(() => storedMissionIn(route(wayline('QNH', [47])))).toThrow('height mode, QNH')
})
