import { distance } from '@shared/geo/point'
import { watch } from 'vue'
import type { Pixel } from '../scene/globe'
import { useGlobe } from '../store'
import type { Drag, Pointing } from '../tool'
import { ARROW_DEG, drag, faceNorth, orbit, pan, toggleTilt, zoom, ZOOM_STEP } from './moves'

const CLICK_SLOP_PX = 4
const DEGREES_PER_PIXEL = 0.3
const KEY_PAN_PX = 60
const FINE_KEY_PAN_PX = 5
const KEY_TURN_DEG = 10

export const GESTURE_HELP =
  'Drag or use the arrow keys to move. Right-drag, or Shift with the arrows, to turn and tilt. Scroll, + or − to zoom. ' +
  'Enter clicks in the middle, and G goes to coordinates.'

type Gestures = {
  [
    Name in
      | 'pointerdown'
      | 'pointermove'
      | 'pointerup'
      | 'pointercancel'
      | 'pointerleave'
      | 'wheel'
      | 'keydown'
      | 'keyup'
      | 'blur'
  ]: (event: HTMLElementEventMap[Name]) => void
}

/** Listeners for the element that covers the globe. The view's tool has the first say. */
export function gestures({ fit, goTo }: { fit(): void; goTo(): void }): Gestures {
  const globe = useGlobe()
  const pointers = new Map<number, Pixel>()
  let travelledPx = 0
  let held: Drag | undefined

  function click(at: Pointing): void {
    if (!globe.placeRequest) return globe.tool?.click(at)
    const place = globe.scene?.groundAt(at.pixel)
    if (place) globe.placeRequest.answer(place)
  }

  function letGo(how: 'end' | 'cancel'): void {
    held?.[how]()
    held = undefined
    pointers.clear()
  }

  // The surface goes when the map fails, and no pointer event follows.
  watch(
    () => globe.surface,
    () => letGo('cancel'),
  )

  return {
    pointerdown(event) {
      if (held) return letGo('cancel')
      ;(event.target as Element).setPointerCapture(event.pointerId)
      if (pointers.size === 0) travelledPx = 0
      if (pointers.size === 0 && event.button === 0 && !globe.placeRequest) held = globe.tool?.grab(pointing(event))
      pointers.set(event.pointerId, pixelOf(event))
    },
    pointermove(event) {
      const from = pointers.get(event.pointerId)
      if (!from) return globe.tool?.hover(pointing(event))
      const to = pixelOf(event)
      const other = [...pointers.values()].find((pixel) => pixel !== from)
      pointers.set(event.pointerId, to)
      travelledPx += distance(from, to)
      if (travelledPx < CLICK_SLOP_PX) return
      if (held) held.move(pointing(event))
      else if (other) zoom((distance(from, other) + 1) / (distance(to, other) + 1), other)
      else if (event.buttons === 1 && !event.ctrlKey && !event.shiftKey) drag(from, to)
      else orbit((to.x - from.x) * DEGREES_PER_PIXEL, (from.y - to.y) * DEGREES_PER_PIXEL)
    },
    pointerup(event) {
      if (held) return letGo('end')
      if (pointers.delete(event.pointerId) && event.button === 0 && travelledPx < CLICK_SLOP_PX) click(pointing(event))
    },
    pointercancel: () => letGo('cancel'),
    pointerleave: () => globe.tool?.hover(),
    wheel(event) {
      event.preventDefault()
      zoom(ZOOM_STEP ** (event.deltaY / 200), pixelOf(event))
    },
    keydown(event) {
      if (held) {
        // Nothing else may change the shape that is in the hand.
        event.stopPropagation()
        if (event.key === 'Escape') letGo('cancel')
        return
      }
      if (event.ctrlKey || event.metaKey) return
      if (globe.tool?.keydown(event)) return event.preventDefault()
      const { clientWidth, clientHeight } = event.target as Element
      const middle = { pixel: { x: clientWidth / 2, y: clientHeight / 2 }, free: event.altKey }
      const letters: Partial<Record<string, () => void>> = {
        '+': () => zoom(1 / ZOOM_STEP),
        '=': () => zoom(1 / ZOOM_STEP),
        '-': () => zoom(ZOOM_STEP),
        f: fit,
        g: goTo,
        n: faceNorth,
        t: toggleTilt,
      }
      const towardsDeg = ARROW_DEG[event.key]
      const letter = event.altKey ? undefined : letters[event.key.toLowerCase()]
      if (towardsDeg !== undefined) arrow(towardsDeg, event)
      else if (event.key === 'Enter') click(middle)
      else if (letter) letter()
      else return
      event.preventDefault()
      globe.tool?.hover(middle)
    },
    keyup: () => globe.tool?.keyup(),
    blur: () => held ?? globe.tool?.keyup(),
  }
}

function arrow(towardsDeg: number, { shiftKey, altKey }: KeyboardEvent): void {
  const radians = (towardsDeg * Math.PI) / 180
  if (shiftKey) orbit(Math.round(Math.sin(radians)) * KEY_TURN_DEG, Math.round(Math.cos(radians)) * KEY_TURN_DEG)
  else pan(towardsDeg, altKey ? FINE_KEY_PAN_PX : KEY_PAN_PX)
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Pixel {
  return { x: offsetX, y: offsetY }
}

function pointing(event: MouseEvent): Pointing {
  return { pixel: pixelOf(event), free: event.altKey }
}
