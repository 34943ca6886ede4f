import { courseBetween, destination, samePlace, type LatLon } from '@shared/geo/earth'
import { FORMS, shapesOf, verticesOf, type ShapeKind, type ShapeRef } from '@shared/project/shapes'
import type { Site } from '@shared/project/site'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useGlobe } from '../../globe/store'
import { useWorkspace } from '../workspace'

/** The shape in hand. Everything else about the site lives in the station, which has the last word on each edit. */
export const useEditor = defineStore('editor', () => {
  const workspace = useWorkspace()
  const globe = useGlobe()
  const drawing = shallowRef<ShapeKind>()
  const selected = shallowRef<ShapeRef>()
  const vertex = shallowRef<number>()
  /** The vertices of what is being drawn or dragged, until the station has them. */
  const draft = shallowRef<LatLon[]>()
  /** Where the next vertex would go. */
  const aim = shallowRef<{ place: LatLon; snapped: boolean }>()
  let finishing = false

  const site = computed(() => workspace.project?.site)
  const kind = computed(() => drawing.value ?? selected.value?.kind)
  const vertices = computed(
    () => draft.value ?? (site.value && selected.value && verticesOf(site.value, selected.value)) ?? [],
  )

  /** With nothing, lets go of everything. */
  function select(shape?: ShapeRef): void {
    selected.value = shape
    vertex.value = shape && FORMS[shape.kind].mostVertices === 1 ? 0 : undefined
    drawing.value = draft.value = aim.value = undefined
  }

  /** From above, where shapes are true and the plan hides nothing. */
  function startDrawing(what: ShapeKind): void {
    select()
    drawing.value = what
    globe.framed = false
    globe.look({ tiltDeg: 0 })
    globe.focus()
  }

  function addVertex(place: LatLon): void {
    if (!drawing.value || finishing) return
    draft.value = [...vertices.value, place]
    if (draft.value.length === FORMS[drawing.value].mostVertices) void finish()
  }

  function dropLastVertex(): void {
    draft.value = vertices.value.slice(0, -1)
  }

  /** A drawing that the station refuses is kept, to be mended. */
  async function finish(): Promise<void> {
    const [what, drawn] = [drawing.value, vertices.value]
    if (!what || finishing || drawn.length < FORMS[what].leastVertices) return
    finishing = true
    const done = await workspace.edit({ kind: 'draw', what, vertices: drawn })
    finishing = false
    if (draft.value !== drawn) return
    if (done && site.value) select(newest(site.value, what, drawn[0]))
    else if (drawn.length === FORMS[what].mostVertices) dropLastVertex()
  }

  /** Shows the chosen vertex here, until `commit`. */
  function moveVertex(to: LatLon): void {
    globe.framed = false
    draft.value = vertices.value.map((place, index) => (index === vertex.value ? to : place))
  }

  /** Halfway along the edge that ends at this vertex, until `commit`. */
  function insertVertex(index: number): void {
    const all = vertices.value
    const { distanceM, bearingDeg } = courseBetween(all[index - 1], all[index % all.length])
    const middle = destination(all[index - 1], { distanceM: distanceM / 2, bearingDeg })
    draft.value = [...all.slice(0, index), middle, ...all.slice(index)]
    vertex.value = index
  }

  async function commit(): Promise<void> {
    const [shape, changed] = [selected.value, draft.value]
    if (!shape || !changed) return
    await workspace.edit({ kind: 'reshape', shape, vertices: changed })
    if (draft.value === changed) draft.value = undefined
  }

  async function removeShape(): Promise<void> {
    const shape = selected.value
    select()
    if (shape) await workspace.edit({ kind: 'remove', shape })
  }

  watch(
    () => workspace.opened,
    () => select(),
  )
  // Shapes are known by number, so after an undo or an import the same number may be another shape.
  watch(
    site,
    (now, before) => {
      const count = (of?: Site): number => (of ? shapesOf(of).filter((shape) => shape.kind === kind.value).length : 0)
      if (selected.value && count(now) !== count(before)) select()
    },
    { flush: 'sync' },
  )
  watch(vertices, ({ length }) => vertex.value !== undefined && vertex.value >= length && (vertex.value = length - 1), {
    flush: 'sync',
  })

  return {
    site,
    drawing,
    selected,
    vertex,
    draft,
    aim,
    kind,
    vertices,
    select,
    startDrawing,
    addVertex,
    dropLastVertex,
    finish,
    moveVertex,
    insertVertex,
    commit,
    removeShape,
  }
})

function newest(site: Site, kind: ShapeKind, first: LatLon): ShapeRef | undefined {
  const begins = (shape: ShapeRef): boolean => !!verticesOf(site, shape)?.some((place) => samePlace(place, first))
  return shapesOf(site)
    .filter((shape) => shape.kind === kind && begins(shape))
    .at(-1)
}
