/** Simulated time advances in steps of this length at every speed, so a flight does not depend on the pace. */
export const STEP_S = 0.05
