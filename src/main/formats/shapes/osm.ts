import type { FileOptions } from '../read-options'
import { vertexOf } from './gpx'
import { isDrivable, roadLayer } from './osm-roads'
import type { Layer } from './shape'
import { childrenOf, type XmlElement } from './xml'

/** The drivable ways of OpenStreetMap XML. */
export function osmLayer(root: XmlElement, options: FileOptions): Layer {
  const nodes = new Map(
    childrenOf(root, 'node')
      .filter(exists)
      .map((node) => [node.attributes.id, node]),
  )
  const ways = childrenOf(root, 'way')
    .filter(
      (way) => exists(way) && isDrivable(new Map(childrenOf(way, 'tag').map(({ attributes: { k, v } }) => [k, v]))),
    )
    .map((way) =>
      childrenOf(way, 'nd').map((reference) => {
        const node = reference.attributes.lat ? reference : nodes.get(reference.attributes.ref)
        return node && vertexOf(node)
      }),
    )
  return roadLayer(ways, options)
}

/** An editor's file keeps what was deleted in it. */
function exists({ attributes }: XmlElement): boolean {
  return attributes.action !== 'delete' && attributes.visible !== 'false'
}
