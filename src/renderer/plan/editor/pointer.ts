import { minBy } from '@shared/collections'
import { courseBetween, type LatLon } from '@shared/geo/earth'
import { distance, nearestOnSegment } from '@shared/geo/point'
import { FORMS, type ShapeRef } from '@shared/project/shapes'
import { computed, shallowRef } from 'vue'
import type { Pixel } from '../../globe/scene/globe'
import { useGlobe } from '../../globe/store'
import type { Drag, MapTool, Pointing } from '../../globe/tool'
import { useWorkspace } from '../workspace'
import type { Handle } from './handles'
import { SiteIndex } from './site-index'
import { useEditor } from './store'

const REACH_PX = 9
const HANDLE_REACH_PX = 12
/** From a pin's spot down to the middle of its label. */
const PIN_PX = 32

/** What the pointer does on the map: it draws, takes hold of a handle or a pin, or selects. */
export function editingPointer(handles: () => Handle[]): Omit<MapTool, 'keydown' | 'keyup'> {
  const editor = useEditor()
  const globe = useGlobe()
  const workspace = useWorkspace()
  const index = computed(() => editor.site && new SiteIndex(editor.site))
  const hovered = shallowRef<string>()

  const reachM = (): number => REACH_PX * globe.metresPerPixel

  function aimAt({ pixel, free }: Pointing, from?: LatLon): typeof editor.aim {
    const { kind, selected: own } = editor
    const place = globe.scene?.groundAt(pixel)
    if (!place || !kind) return undefined
    const snapped = free ? undefined : index.value?.snap(place, { kind, reachM: reachM(), own, from })
    return { place: snapped ?? place, snapped: !!snapped }
  }

  function handleAt(pixel: Pixel): Handle | undefined {
    const near = handles().filter((handle) => distance(handle.pixel, pixel) <= HANDLE_REACH_PX)
    return minBy(near, (handle) => distance(handle.pixel, pixel))
  }

  function pinAt(pixel: Pixel): ShapeRef | undefined {
    const kind = (['start', 'end'] as const).find((which) => {
      const spot = editor.site?.[which] && globe.scene?.pixelOf(editor.site[which])
      const foot = spot && nearestOnSegment(pixel, spot, { x: spot.x, y: spot.y + PIN_PX })
      return foot && distance(pixel, foot) <= 2 * REACH_PX
    })
    return kind && { kind, index: 0 }
  }

  function shapeAt(pixel: Pixel): ShapeRef | undefined {
    const place = globe.scene?.groundAt(pixel)
    return pinAt(pixel) ?? (place && index.value?.shapeAt(place, reachM()))
  }

  /** On the last vertex again, as in a double click, or on the first of a ring. */
  function finishes(pixel: Pixel): boolean {
    const { drawing, vertices } = editor
    // On the ground and not the screen, which may be a frame behind a map that has just moved.
    const place = globe.scene?.groundAt(pixel)
    if (!drawing || !place) return false
    const ends = [...vertices.slice(-1), ...(FORMS[drawing].closed ? vertices.slice(0, 1) : [])]
    return ends.some((end) => courseBetween(end, place).distanceM <= reachM())
  }

  /** The vertex keeps its offset from the pointer, so that it does not jump when it is taken. */
  function dragOf(vertex: number, grabbed: Pixel): Drag {
    const from = editor.vertices[vertex]
    const spot = globe.scene?.pixelOf(from) ?? grabbed
    const release = workspace.holdStill()
    editor.vertex = vertex
    return {
      move({ pixel, free }) {
        editor.aim = aimAt({ pixel: { x: pixel.x + spot.x - grabbed.x, y: pixel.y + spot.y - grabbed.y }, free }, from)
        if (editor.aim) editor.moveVertex(editor.aim.place)
      },
      end() {
        release()
        editor.aim = undefined
        void editor.commit()
      },
      cancel() {
        release()
        editor.select(editor.selected)
      },
    }
  }

  return {
    cursor: () => (editor.drawing ? 'crosshair' : hovered.value),
    hover(at) {
      if (editor.drawing) editor.aim = at && !finishes(at.pixel) ? aimAt(at) : undefined
      else if (at && (handleAt(at.pixel) ?? pinAt(at.pixel))) hovered.value = 'move'
      else hovered.value = at && shapeAt(at.pixel) && 'pointer'
    },
    grab({ pixel }) {
      if (editor.drawing) return undefined
      const handle = handleAt(pixel)
      if (handle?.inserts) editor.insertVertex(handle.vertex)
      if (handle) return dragOf(handle.vertex, pixel)
      const pin = pinAt(pixel)
      if (pin) editor.select(pin)
      return pin && dragOf(0, pixel)
    },
    click(at) {
      if (!editor.drawing) return editor.select(shapeAt(at.pixel))
      if (finishes(at.pixel)) return void editor.finish()
      const aim = aimAt(at)
      editor.aim = undefined
      if (aim) editor.addVertex(aim.place)
    },
  }
}
