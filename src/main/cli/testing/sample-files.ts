import { readFileSync } from 'node:fs'
import { sortieMission } from '@shared/mission/sortie-mission'
import { makePlan } from '@shared/plan/make-plan'
import { at, farm, rectangle } from '@shared/plan/testing/farm'
import { instanceText, scatter } from '@shared/tour/testing/generate'
import { qgcPlanText } from '../../formats/missions/qgc-plan-writer'
import { projectFileText } from '../../formats/project-file'
import { textFile, zipFile } from '../../formats/testing/files'
import { tiffFile } from '../../formats/testing/rasters'

/** In metres east and north of 48° N, 11° E. */
type Path = [x: number, y: number][]

export const PASSPHRASE = 'a passphrase for the tests'

/** One sortie and one drive, which the simulator flies in a few seconds. */
export const PROJECT = farm([rectangle(0, 0, 150, 50)], ({ site, settings }) => {
  settings.survey = { ...settings.survey, height: { by: 'altitude', metres: 30 }, spacingM: 25 }
  settings.ugv.speedMps = 5
  settings.search.seconds = 0
  Object.assign(site, { roads: [[at(0, -10), at(150, -10)]], start: at(0, -10), end: at(40, -10) })
})
export const PLAN = makePlan(PROJECT, { iterations: 0 })

// prettier-ignore
const box = (x: number, y: number, width: number, height: number): Path =>
  [[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]]
const FIELD = box(0, 0, 400, 300)
const ZONE = box(180, 130, 40, 40)
// prettier-ignore
const ROAD: Path = [[-20, -20], [420, -20]]

const lonLats = (path: Path): number[][] => path.map(([x, y]) => [at(x, y).lon, at(x, y).lat])
const geometry = (type: string, coordinates: unknown): string => JSON.stringify({ type, coordinates })
const polygon = (...rings: Path[]): string => geometry('Polygon', rings.map(lonLats))
const line = (path: Path): string => geometry('LineString', lonLats(path))
const latLonRows = (path: Path): string =>
  lonLats(path)
    .map(([lon, lat]) => `${lat},${lon}\n`)
    .join('')
const placemark = (ring: Path): string =>
  `<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>${lonLats(ring).join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`
const kml = (...rings: Path[]): string => `<kml>${rings.map(placemark).join('')}</kml>`
const osm = (road: Path): string => {
  const nodes = lonLats(road).map(([lon, lat], id) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`)
  const references = road.map((_, id) => `<nd ref="${id}"/>`)
  return `<osm>${nodes.join('')}<way id="1">${references.join('')}<tag k="highway" v="track"/></way></osm>`
}
const mission = (autopilot: 'ardupilot' | 'px4'): string => {
  const settings = { ...PROJECT.settings, uav: { ...PROJECT.settings.uav, autopilot } }
  return qgcPlanText(sortieMission({ ...PROJECT, settings }, PLAN, 0))
}
const fixture = (name: string) => (): Buffer => readFileSync(`src/main/cli/fixtures/${name}`)

/**
 * A file that a tested command names is made from here, in whatever folder the command looks for it.
 * To let an example in the docs read a new file, add its name. The field is 400 by 300 m.
 */
export const SAMPLE_FILES: Record<string, () => string | Uint8Array> = {
  'field.geojson': () => polygon(FIELD),
  'fields.kml': () => kml(FIELD, box(50, 50, 30, 30)),
  'fields.zip': () => zipFile('fields.zip', [textFile('fields.kml', kml(FIELD))]).bytes,
  'holed.geojson': () => polygon(FIELD, ZONE),
  'pond.kml': fixture('pond.kml'),
  'open-outline.geojson': () => line(FIELD.slice(0, 3)),
  'unlabelled.csv': () => latLonRows(FIELD),
  'utm.geojson': () => geometry('Polygon', [box(500_000, 5_300_000, 400, 300)]),
  // "Поле" in windows-1251.
  'cyrillic.geojson': () =>
    Buffer.from(`{"type":"Feature","properties":{"name":"\xcf\xee\xeb\xe5"},"geometry":${polygon(FIELD)}}`, 'latin1'),
  'zones.kml': () => kml(ZONE),
  'west-half.kml': () => kml(box(-100, -100, 300, 500)),
  'fence.kml': () => kml(box(-200, -200, 800, 700)),
  'airspace.txt': () => 'AC R\nAN Range\nAL GND\nAH 1000ft AGL\nV X=48:00:30 N 011:00:00 E\nDC 0.1\n',
  'masts.csv': () => `lat,lon\n${latLonRows([[200, 150]])}`,
  'road.geojson': () => line(ROAD),
  'roads.osm': () => osm(ROAD),
  'dem.tif': () => tiffFile('dem.tif', { size: 60, corner: [10.97, 48.03], step: 0.001, heightAt: () => 500 }).bytes,
  'project.oxturn': () => projectFileText(PROJECT, PLAN),
  'uav-01.plan': () => mission('ardupilot'),
  'px4.plan': () => mission('px4'),
  'flown.oxturn': fixture('flown.oxturn'),
  'flight.tlog': fixture('same-flight.tlog'),
  'key.txt': () => PASSPHRASE,
  'instance.json': () => instanceText(scatter(3, 1)),
  'graph.tour': () => 'Tour : [121, 120, 1, 41]',
  'sixteen-cells.json': () => instanceText(scatter(16, 1)),
  'thirty-cells.json': () => instanceText(scatter(30, 1)),
}
