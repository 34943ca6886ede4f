import { destination } from '@shared/geo/earth'
import { FORMS } from '@shared/project/shapes'
import { ARROW_DEG } from '../../globe/controls/moves'
import { useGlobe } from '../../globe/store'
import type { MapTool } from '../../globe/tool'
import { useEditor } from './store'
import { TOOL_KINDS } from './tools'
import { insertBeside, keepInSight, removeVertex, stepVertex } from './vertex-actions'

const NUDGE_PX = 10
const FINE_NUDGE_PX = 1

/** The editor's keys while the map has the focus. An arrow held down is one edit, made when it is let go. */
export function editingKeys(): Pick<MapTool, 'keydown' | 'keyup'> {
  const editor = useEditor()
  const globe = useGlobe()
  let nudged = false

  function nudge(vertex: number, towardsDeg: number, pixels: number): void {
    const bearingDeg = globe.viewpoint.headingDeg + towardsDeg
    const to = destination(editor.vertices[vertex], { distanceM: pixels * globe.metresPerPixel, bearingDeg })
    editor.moveVertex(to)
    keepInSight(to)
    nudged = true
  }

  function actionFor({ key, altKey, shiftKey, repeat }: KeyboardEvent): (() => unknown) | undefined {
    const { drawing, selected, vertex } = editor
    const towardsDeg = ARROW_DEG[key]
    const erases = key === 'Backspace' || key === 'Delete'
    if (/^[1-8]$/.test(key)) return () => editor.startDrawing(TOOL_KINDS[Number(key) - 1])
    if (drawing) return erases ? editor.dropLastVertex : undefined
    if (!selected) return undefined
    if (erases && repeat) return undefined
    if (erases)
      return vertex === undefined || FORMS[selected.kind].mostVertices === 1 ? editor.removeShape : removeVertex
    if (vertex !== undefined && towardsDeg !== undefined && !shiftKey) {
      return () => nudge(vertex, towardsDeg, altKey ? FINE_NUDGE_PX : NUDGE_PX)
    }
    if (key === '.' || key === ',') return () => stepVertex(key === '.' ? 1 : -1)
    return key === 'Insert' || key.toLowerCase() === 'i' ? insertBeside : undefined
  }

  return {
    keydown(event) {
      const action = actionFor(event)
      action?.()
      return !!action
    },
    keyup() {
      if (nudged) void editor.commit()
      nudged = false
    },
  }
}
