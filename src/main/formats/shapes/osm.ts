import { WGS84, type Coordinates } from '../crs/crs'
import { counted, type Warn } from '../read-options'
import { vertexOf } from './gpx'
import type { Layer, Shape } from './shape'
import { childrenOf, type XmlElement } from './xml'

const DRIVABLE =
  /^((motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|track|road)$/

/** The ways that a ground vehicle can drive. Private ones count: most farm tracks are. */
export function osmLayer(root: XmlElement, warn: Warn): Layer {
  const nodes = new Map(
    childrenOf(root, 'node')
      .filter(exists)
      .map((node) => [node.attributes.id, node]),
  )
  let incomplete = 0
  const shapes = childrenOf(root, 'way')
    .filter((way) => exists(way) && isDrivable(way))
    .map((way): Shape<Coordinates> => {
      // Joining the nodes on either side of a missing one would invent a road.
      const paths: Coordinates[][] = [[]]
      for (const reference of childrenOf(way, 'nd')) {
        const node = reference.attributes.lat ? reference : nodes.get(reference.attributes.ref)
        if (node) paths[paths.length - 1].push(vertexOf(node))
        else paths.push([])
      }
      if (paths.length > 1) incomplete++
      return { kind: 'line', paths: paths.filter(({ length }) => length > 1) }
    })
  if (incomplete > 0) warn(`Cut ${counted(incomplete, 'road')} short where the file lacks the nodes.`)
  return { shapes, crs: WGS84 }
}

/** An editor's file keeps what was deleted in it. */
function exists({ attributes }: XmlElement): boolean {
  return attributes.action !== 'delete' && attributes.visible !== 'false'
}

function isDrivable(way: XmlElement): boolean {
  const tags = new Map(childrenOf(way, 'tag').map(({ attributes: { k, v } }) => [k, v]))
  const access = tags.get('motor_vehicle') ?? tags.get('vehicle') ?? tags.get('access')
  return DRIVABLE.test(tags.get('highway') ?? '') && access !== 'no' && tags.get('area') !== 'yes'
}
