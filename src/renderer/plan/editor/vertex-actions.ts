import type { LatLon } from '@shared/geo/earth'
import { FORMS } from '@shared/project/shapes'
import { useGlobe } from '../../globe/store'
import { inWindow } from '../../globe/viewpoint'
import { useEditor } from './store'

// What the buttons and the keys do to the chosen vertex of the selected shape.

export function stepVertex(by: 1 | -1): void {
  const editor = useEditor()
  const { length } = editor.vertices
  editor.vertex = editor.vertex === undefined ? 0 : (editor.vertex + by + length) % length
  keepInSight(editor.vertices[editor.vertex])
}

export function keepInSight(place: LatLon): void {
  const { scene, look } = useGlobe()
  if (scene && !inWindow(scene.pixelOf(place), scene.size.value)) look({ centre: place })
}

export function canInsert(): boolean {
  const { selected, vertex, vertices } = useEditor()
  return !!selected && vertex !== undefined && vertices.length < FORMS[selected.kind].mostVertices
}

/** After the chosen vertex, or before the last of a line. */
export function insertBeside(): void {
  const { selected, vertex = 0, vertices, insertVertex, commit } = useEditor()
  if (!selected || !canInsert()) return
  insertVertex(FORMS[selected.kind].closed ? vertex + 1 : Math.min(vertex + 1, vertices.length - 1))
  void commit()
}

export function canRemove(): boolean {
  const { selected, vertex, vertices } = useEditor()
  return !!selected && vertex !== undefined && vertices.length > FORMS[selected.kind].leastVertices
}

export function removeVertex(): void {
  const editor = useEditor()
  if (!canRemove()) return
  editor.draft = editor.vertices.filter((_, index) => index !== editor.vertex)
  void editor.commit()
}
