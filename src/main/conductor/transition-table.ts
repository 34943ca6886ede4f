/** For each phase, the events that can happen in it and the phases that they lead to. */
export type TransitionTable<Phase extends string, Event extends string> = Record<Phase, Partial<Record<Event, Phase>>>

export function nextPhase<Phase extends string, Event extends string>(
  table: TransitionTable<Phase, Event>,
  phase: Phase,
  event: Event | undefined,
): Phase {
  const next = event === undefined ? phase : table[phase][event]
  if (next === undefined) throw new Error(`"${event}" cannot happen in the phase "${phase}"`)
  return next
}
