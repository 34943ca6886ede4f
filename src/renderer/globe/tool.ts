import type { Pixel } from './scene/globe'

export interface Pointing {
  pixel: Pixel
  /** Alt is held, to place a point exactly where it is. */
  free: boolean
}

export interface Drag {
  move(to: Pointing): void
  end(): void
  cancel(): void
}

/** What a view does with the pointer and the keys. Whatever it leaves alone moves the map. */
export interface MapTool {
  /** A CSS cursor in place of the map's own. Reactive. */
  cursor(): string | undefined
  hover(at?: Pointing): void
  /** The drag that begins here, if something can be taken hold of. */
  grab(at: Pointing): Drag | undefined
  click(at: Pointing): void
  /** Whether it took the key. */
  keydown(event: KeyboardEvent): boolean
  keyup(): void
}
