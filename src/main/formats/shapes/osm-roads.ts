import { WGS84, type Coordinates } from '../crs/crs'
import { counted, type FileOptions } from '../read-options'
import type { Layer, Shape } from './shape'

const DRIVABLE =
  /^((motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|track|road)$/

/** A way's nodes, undefined where the file lacks one. */
export type Way = (Coordinates | undefined)[]

/** Whether a ground vehicle can drive a way. Private ones count: most farm tracks are. */
export function isDrivable(tags: Map<string | undefined, string | undefined>): boolean {
  const access = tags.get('motor_vehicle') ?? tags.get('vehicle') ?? tags.get('access')
  return DRIVABLE.test(tags.get('highway') ?? '') && access !== 'no' && tags.get('area') !== 'yes'
}

export function roadLayer(ways: Way[], { leaveOut }: FileOptions): Layer {
  const incomplete = ways.filter((way) => way.includes(undefined)).length
  if (incomplete > 0) leaveOut(`the parts of ${counted(incomplete, 'road')} whose nodes the file lacks`)
  return { shapes: ways.map(lineOf), crs: WGS84 }
}

/** Joining the nodes on either side of a missing one would invent a road. */
function lineOf(way: Way): Shape<Coordinates> {
  const paths: Coordinates[][] = [[]]
  for (const node of way) {
    if (node) paths[paths.length - 1].push(node)
    else paths.push([])
  }
  return { kind: 'line', paths: paths.filter(({ length }) => length > 1) }
}
