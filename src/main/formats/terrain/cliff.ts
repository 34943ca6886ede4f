/** Resampling spreads a cliff over samples on both sides of its middle. It is sought this far from its foot. */
export const FARTHEST_MIDDLE = 32
const LEAST_CLIFF_M = 10
/** A slope gains its height in even steps from the shore. A cliff's middle step is this many of the ground behind it. */
const LEAST_CLIFF_STEPS = 4
/** A cliff that no one step climbs half of must rise so much for each metre. */
const LEAST_GRADIENT = 0.5
/** The widest kernel in use, Lanczos, reaches less than this many widths of the cliff. A longer foot is a beach. */
const KERNEL_REACH = 4

/**
 * How many samples are blended with the zeros before them, or undefined if the ground rises from the zeros by no cliff.
 * Kernels are symmetric, so the true ground begins twice as far out as half of its height is reached.
 */
export function blendedRim(heightAt: (steps: number) => number, spacingM: number): number | undefined {
  // From far to near, because a kernel's ripple at the foot looks like a small cliff itself.
  for (let middle = FARTHEST_MIDDLE; middle >= 1; middle--) {
    const topM = heightAt(2 * middle)
    const cliffM = Math.abs(topM)
    if (!(cliffM >= LEAST_CLIFF_M)) continue
    const shareBefore = middle === 1 ? 0 : heightAt(middle - 1) / topM
    const share = heightAt(middle) / topM
    if (!(shareBefore < 0.5 && share >= 0.5)) continue
    const stepM = (share - shareBefore) * cliffM
    const isSteep = stepM >= Math.min(cliffM / 2, LEAST_GRADIENT * spacingM)
    const standsOut = stepM >= LEAST_CLIFF_STEPS * Math.abs(heightAt(2 * middle + 1) - topM)
    const isAtTheFoot = middle - 1 <= (KERNEL_REACH * cliffM) / stepM
    if (isSteep && standsOut && isAtTheFoot) return 2 * middle - 1
  }
  return undefined
}
