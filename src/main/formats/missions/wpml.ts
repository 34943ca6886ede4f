import { basename, dirname } from 'node:path/posix'
import { InputError } from '@shared/errors'
import type { MissionItem } from '@shared/mission/mission'
import { within, type InputFile } from '../input'
import { checkCount, MAX_MISSION_ITEMS } from '../limits'
import { parseDecimal } from '../numbers'
import { childrenOf, descendantsOf, parseXml, type XmlElement } from '../shapes/xml'
import { decodeText, headOf } from '../text'
import { COMMAND, FRAME } from './commands'
import { checkPosition, type MissionFile } from './stored-mission'

// DJI's KMZ holds template.kml, which is what the pilot drew, and waylines.wpml, which is what the aircraft flies.

const NAMESPACE = /xmlns:wpml\s*=/
/** Above the ellipsoid, which MAVLink has no frame for. */
const ELLIPSOIDAL = 'WGS84'
const FRAMES = new Map<string | undefined, number>([
  ['relativeToStartPoint', FRAME.GLOBAL_RELATIVE_ALT],
  ['EGM96', FRAME.GLOBAL],
  [ELLIPSOIDAL, FRAME.GLOBAL],
  ['aboveGroundLevel', FRAME.GLOBAL_TERRAIN_ALT],
  ['realTimeFollowSurface', FRAME.GLOBAL_TERRAIN_ALT],
])

/** Whether it is WPML with waypoints. A mapping template has a polygon instead, and is read as KML. */
export function isWpmlRoute(file: InputFile): boolean {
  return holds(file, 'Point') && !holds(file, 'Polygon')
}

function holds(file: InputFile, tag: string): boolean {
  return NAMESPACE.test(headOf(file)) && within(file.name, () => decodeText(file.bytes)).includes(`<${tag}>`)
}

/** Keeps one document of each DJI route: the area of a mapping job, or else the waylines, and none of its resources. */
export function withOneDocumentPerRoute(files: InputFile[]): InputFile[] {
  const named = (name: string): InputFile[] => files.filter((file) => basename(file.name).toLowerCase() === name)
  const spare = named('waylines.wpml').flatMap((waylines) => {
    const folder = dirname(waylines.name)
    const template = named('template.kml').filter(({ name }) => dirname(name) === folder)
    const isTemplateKept = template.some((file) => holds(file, 'Polygon') || !isWpmlRoute(waylines))
    return [
      ...(isTemplateKept ? [waylines] : template),
      ...files.filter(({ name }) => name.startsWith(`${folder}/res/`)),
    ]
  })
  return files.filter((file) => !spare.includes(file))
}

/** The waypoints, and where photos are taken at intervals. Each wayline is a flight of its own. */
export function parseWpml(text: string): MissionFile {
  const waylines = descendantsOf(parseXml(text), 'Folder')
    .map(itemsOf)
    .filter(({ length }) => length > 0)
  const items = waylines.flatMap((each, index) => (index > 0 ? [order(COMMAND.NAV_RETURN_TO_LAUNCH), ...each] : each))
  if (items.length === 0) throw new InputError('This DJI route has no wayline.')
  checkCount('mission items', items.length, MAX_MISSION_ITEMS)
  return { items, fence: [], rally: [] }
}

function itemsOf(wayline: XmlElement): MissionItem[] {
  const placemarks = childrenOf(wayline, 'Placemark')
    .map((placemark, position) => ({ placemark, index: numberIn(placemark, 'index') ?? position }))
    .sort((a, b) => a.index - b.index)
  const system = childrenOf(wayline, 'waylineCoordinateSysParam').at(0) ?? wayline
  const heightMode = textIn(wayline, 'executeHeightMode') ?? textIn(system, 'heightMode')
  const frame = FRAMES.get(heightMode)
  if (placemarks.length === 0) return []
  if (frame === undefined) throw new InputError(`Its height mode, ${heightMode ?? 'none'}, is not known.`)
  const globalHeightM = numberIn(wayline, 'globalHeight')
  const triggers = triggerDistancesOf(wayline)

  return placemarks.flatMap(({ placemark, index }) =>
    within(`waypoint ${index + 1}`, () => {
      const coordinates = descendantsOf(placemark, 'coordinates').at(0)?.text.split(',') ?? []
      const [lon, lat] = coordinates.map(parseDecimal)
      if (!Number.isFinite(lat + lon) || coordinates.length > 3)
        throw new InputError('It has no longitude and latitude.')
      const usesGlobal = textIn(placemark, 'useGlobalHeight') === '1'
      const heightM =
        numberIn(placemark, 'executeHeight') ?? (usesGlobal ? globalHeightM : numberIn(placemark, 'height'))
      const altM = heightMode === ELLIPSOIDAL ? NaN : (heightM ?? NaN)
      const waypoint = checkPosition({ ...order(COMMAND.NAV_WAYPOINT), frame, lat, lon, altM })
      const distanceM = triggers.get(index)
      return distanceM === undefined ? [waypoint] : [waypoint, order(COMMAND.DO_SET_CAM_TRIGG_DIST, distanceM)]
    }),
  )
}

/** The distance between photos from each waypoint at which it changes, and 0 from where they stop. */
function triggerDistancesOf(wayline: XmlElement): Map<number, number> {
  const speedMps = numberIn(wayline, 'autoFlightSpeed') ?? NaN
  const runs = descendantsOf(wayline, 'actionGroup').flatMap((group) => {
    const trigger = childrenOf(group, 'actionTrigger').at(0) ?? group
    const type = textIn(trigger, 'actionTriggerType')
    const metresPerUnit = type === 'multipleDistance' ? 1 : type === 'multipleTiming' ? speedMps : NaN
    const distanceM = (numberIn(trigger, 'actionTriggerParam') ?? NaN) * metresPerUnit
    const takesPhotos = descendantsOf(group, 'actionActuatorFunc').some(({ text }) => text.trim() === 'takePhoto')
    const [start = NaN, end = NaN] = ['Start', 'End'].map((which) => numberIn(group, `actionGroup${which}Index`))
    return takesPhotos && distanceM > 0 && end > start ? { start, end, distanceM } : []
  })
  return new Map([
    ...runs.map(({ end }) => [end, 0] as const),
    ...runs.map(({ start, distanceM }) => [start, distanceM] as const),
  ])
}

function order(command: number, value = 0): MissionItem {
  return { command, frame: FRAME.MISSION, params: [value, 0, 0, 0], lat: 0, lon: 0, altM: 0, autocontinue: true }
}

function textIn(element: XmlElement, tag: string): string | undefined {
  return childrenOf(element, tag).at(0)?.text.trim()
}

function numberIn(element: XmlElement, tag: string): number | undefined {
  const value = parseDecimal(textIn(element, tag) ?? '')
  return Number.isNaN(value) ? undefined : value
}
