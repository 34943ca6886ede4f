import { Ban, Flag, House, MapPinOff, Pentagon, Slash, SquareDot, Waypoints } from '@lucide/vue'
import type { ShapeKind } from '@shared/project/shapes'
import type { Component } from 'vue'

interface Tool {
  label: string
  icon: Component
  purpose: string
  prompt: string
}

/** In the order of the tool bar, and of the keys 1 to 8. */
export const TOOLS: Record<ShapeKind, Tool> = {
  field: {
    label: 'Field',
    icon: Pentagon,
    purpose: 'Draw a field to survey',
    prompt: 'Click each corner of the field',
  },
  hole: {
    label: 'Hole',
    icon: SquareDot,
    purpose: 'Draw a hole: part of a field to leave out',
    prompt: 'Click each corner of the hole, inside a field',
  },
  strip: {
    label: 'Strip',
    icon: Slash,
    purpose: 'Draw a single strip to survey',
    prompt: 'Click each end of the strip',
  },
  noFlyZone: {
    label: 'No-fly',
    icon: Ban,
    purpose: 'Draw a no-fly zone',
    prompt: 'Click each corner of the no-fly zone',
  },
  noLandingZone: {
    label: 'No landing',
    icon: MapPinOff,
    purpose: 'Draw a no-landing zone',
    prompt: 'Click each corner of the no-landing zone',
  },
  road: { label: 'Road', icon: Waypoints, purpose: 'Draw a road for the UGV', prompt: 'Click along the road' },
  start: { label: 'Start', icon: House, purpose: 'Place the start', prompt: 'Click where the vehicles start' },
  end: { label: 'End', icon: Flag, purpose: 'Place the end', prompt: 'Click where the vehicles end' },
}

export const TOOL_KINDS = Object.keys(TOOLS) as ShapeKind[]
