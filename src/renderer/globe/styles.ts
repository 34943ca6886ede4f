import type { FlightMode, Plan } from '@shared/plan/plan'
import type { FillStyle, LineStyle } from './shapes'

// Width, dashes, rails and hatching tell these apart without their colour.

export const FILLS = {
  field: { colour: 'field' },
  fieldOverMap: { colour: 'field-edge', opacity: 0.22 },
  noFly: { colour: 'no-fly', opacity: 0.55, hatched: true },
  noLanding: { colour: 'no-landing', opacity: 0.18 },
  covered: { colour: 'charge', opacity: 0.45 },
} satisfies Record<string, FillStyle>

export const LINES = {
  grid: { colour: 'grid', widthPx: 1 },
  fieldEdge: { colour: 'field-edge', widthPx: 1.25 },
  noFlyEdge: { colour: 'no-fly', widthPx: 2 },
  aboveCeiling: { colour: 'no-fly', widthPx: 1.5, dashPx: 16, opacity: 0.8 },
  noLandingEdge: { colour: 'no-landing', widthPx: 1.5, dashPx: 10 },
  fence: { colour: 'text', widthPx: 1.5, dashPx: 18 },
  road: { colour: 'road', widthPx: 5 },
  singleStrip: { colour: 'field-edge', widthPx: 5, opacity: 0.6 },
  strip: { colour: 'strip', widthPx: 1 },
  gap: { colour: 'no-fly', widthPx: 5, dashPx: 8 },
  blockedReturn: { colour: 'danger', widthPx: 10, dashPx: 4 },
  highReturn: { colour: 'warning', widthPx: 7, dashPx: 12, hollow: true },
  flown: { colour: 'text', widthPx: 2 },
} satisfies Record<string, LineStyle>

export type FlightPart = 'pass' | 'transit' | 'transition' | 'column'

export function flightStyle(part: FlightPart, mode: FlightMode): LineStyle {
  switch (part) {
    case 'pass':
      return mode === 'multirotor' ? { colour: mode, widthPx: 2.5 } : { colour: mode, widthPx: 4.5, hollow: true }
    case 'transit':
      return { colour: mode, widthPx: 1.1 }
    case 'transition':
      return { colour: 'fixed-wing', widthPx: 3, dashPx: 6 }
    case 'column':
      return { colour: 'text', widthPx: 1.5, dashPx: 4 }
  }
}

export function driveStyle(kind: 'drive' | 'ride', track: Plan['track']): LineStyle {
  return { colour: kind, widthPx: kind === 'ride' ? 6 : 3, dashPx: track === 'assumed' ? 14 : undefined }
}
