import type { Pixel } from '../scene/globe'
import { drag, faceNorth, orbit, pan, toggleTilt, zoom, ZOOM_STEP } from './moves'

const CLICK_SLOP_PX = 4
const DEGREES_PER_PIXEL = 0.3
const KEY_PAN_PX = 60
const KEY_TURN_DEG = 10

export const GESTURE_HELP =
  'Drag or use the arrow keys to move. Right-drag, or Shift with the arrows, to turn and tilt. Scroll, + or − to zoom.'

interface Gestures {
  pointerdown(event: PointerEvent): void
  pointermove(event: PointerEvent): void
  pointerup(event: PointerEvent): void
  pointercancel(event: PointerEvent): void
  wheel(event: WheelEvent): void
  keydown(event: KeyboardEvent): void
}

/** Listeners for the element that covers the globe. Enter counts as a click in the middle. */
export function gestures({ click, fit }: { click(at: Pixel): void; fit(): void }): Gestures {
  const pointers = new Map<number, Pixel>()
  let travelledPx = 0

  return {
    pointerdown(event) {
      ;(event.target as Element).setPointerCapture(event.pointerId)
      if (pointers.size === 0) travelledPx = 0
      pointers.set(event.pointerId, pixelOf(event))
    },
    pointermove(event) {
      const from = pointers.get(event.pointerId)
      if (!from) return
      const to = pixelOf(event)
      const other = [...pointers.values()].find((pixel) => pixel !== from)
      pointers.set(event.pointerId, to)
      travelledPx += apart(from, to)
      if (other) zoom((apart(from, other) + 1) / (apart(to, other) + 1), other)
      else if (event.buttons === 1 && !event.ctrlKey && !event.shiftKey) drag(from, to)
      else orbit((to.x - from.x) * DEGREES_PER_PIXEL, (from.y - to.y) * DEGREES_PER_PIXEL)
    },
    pointerup(event) {
      if (pointers.delete(event.pointerId) && event.button === 0 && travelledPx < CLICK_SLOP_PX) click(pixelOf(event))
    },
    pointercancel: (event) => void pointers.delete(event.pointerId),
    wheel(event) {
      event.preventDefault()
      zoom(ZOOM_STEP ** (event.deltaY / 200), pixelOf(event))
    },
    keydown(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return
      const { clientWidth, clientHeight } = event.target as Element
      const arrow = (right: number, up: number) => (): void =>
        event.shiftKey
          ? orbit(right * KEY_TURN_DEG, up * KEY_TURN_DEG)
          : pan((Math.atan2(right, up) * 180) / Math.PI, KEY_PAN_PX)
      const actions: Partial<Record<string, () => void>> = {
        arrowup: arrow(0, 1),
        arrowdown: arrow(0, -1),
        arrowleft: arrow(-1, 0),
        arrowright: arrow(1, 0),
        '+': () => zoom(1 / ZOOM_STEP),
        '=': () => zoom(1 / ZOOM_STEP),
        '-': () => zoom(ZOOM_STEP),
        f: fit,
        n: faceNorth,
        t: toggleTilt,
        enter: () => click({ x: clientWidth / 2, y: clientHeight / 2 }),
      }
      const action = actions[event.key.toLowerCase()]
      if (action) event.preventDefault()
      action?.()
    },
  }
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Pixel {
  return { x: offsetX, y: offsetY }
}

function apart(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y)
}
