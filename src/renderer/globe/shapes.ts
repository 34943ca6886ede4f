import type { LatLon } from '@shared/geo/earth'

/** A place as it is drawn: on the ground, or this far above it. */
export interface DrawnPoint extends LatLon {
  heightM?: number
}

/** Colours are names of tokens in tokens.css. */
export interface LineStyle {
  colour: string
  widthPx: number
  opacity?: number
  /** The length of one dash and its gap. */
  dashPx?: number
  /** Drawn as two parallel rails. */
  hollow?: boolean
}

export interface FillStyle {
  colour: string
  opacity?: number
  hatched?: boolean
}

/** Everything in one style, which the globe draws as one batch. A polygon is its outline followed by its holes. */
export type Shape = { line: LineStyle; paths: DrawnPoint[][] } | { fill: FillStyle; polygons: LatLon[][][] }

/** From the bottom up. Within a layer, later shapes lie on top. */
export const LEVELS = ['grid', 'site', 'plan', 'highlight', 'live'] as const
export type Level = (typeof LEVELS)[number]
