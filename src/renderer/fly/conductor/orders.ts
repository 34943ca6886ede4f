import type { Conduct, ConductOrder, Prompt } from '@shared/conduct'
import { shallowRef } from 'vue'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'

/** An order that waits for the operator's confirmation. */
export interface Proposed {
  order: ConductOrder
  title: string
  consequence: string
  verb: string
}

export const proposed = shallowRef<Proposed>()

export function send(order: ConductOrder): void {
  void attempt(() => station.orderConductor(order))
}

const CONFIRMED: Partial<Record<Prompt['kind'], Omit<Proposed, 'order' | 'consequence'>>> = {
  begin: { title: 'Hand over to the conductor?', verb: 'Begin' },
  launch: { title: 'Take off?', verb: 'Take off' },
  plan: { title: 'Fly the new plan?', verb: 'Fly it' },
}

/** Whatever sets a vehicle moving is asked twice. */
export function answer({ id, kind, text }: Prompt): void {
  const order = { kind: 'answer', promptId: id } as const
  const wording = CONFIRMED[kind]
  if (wording) proposed.value = { ...wording, order, consequence: text }
  else send(order)
}

export function setAutoLaunch(on: boolean): void {
  const order = { kind: 'autoLaunch', on } as const
  const consequence =
    'The aircraft will arm and take off without asking, as soon as each sortie is ready. Keep people clear of the UGV.'
  if (on) proposed.value = { order, title: 'Take off automatically?', consequence, verb: 'Allow' }
  else send(order)
}

export type Intervention = Exclude<ConductOrder['kind'], 'answer' | 'autoLaunch'>

export function intervene(kind: Intervention, isInAir: boolean): void {
  const [title, verb, aloft, aground = aloft] = INTERVENTIONS[kind]
  proposed.value = { order: { kind }, title, verb, consequence: isInAir ? aloft : aground }
}

export function isUnderway(conduct: Conduct | null): boolean {
  return conduct !== null && conduct.phase !== 'preflight' && conduct.phase !== 'finished'
}

const INTERVENTIONS: Record<Intervention, [title: string, verb: string, aloft: string, aground?: string]> = {
  pause: [
    'Pause the survey?',
    'Pause',
    'The aircraft hovers or circles, and the UGVs stop. If the battery runs low, the aircraft is brought down to a UGV.',
    'The UGVs stop, and nothing takes off. Charging goes on.',
  ],
  continue: [
    'Continue the survey?',
    'Continue',
    'The aircraft goes back to its sortie, or makes for a UGV if it cannot. The UGVs drive on.',
    'The UGVs may drive at once, any that was stuck included. Each take-off is asked for.',
  ],
  takeOver: [
    'Take over?',
    'Take over',
    'The conductor stops watching the battery and the UGV. Left alone, the aircraft finishes its mission and lands at the rendezvous, UGV or no UGV.',
    'The UGVs stop, and the vehicles are yours to command.',
  ],
  abort: [
    'Abort this sortie?',
    'Abort',
    'The aircraft stops surveying and lands on the UGV that it can reach soonest. What is left is planned again.',
  ],
  batteryFull: [
    'Is the battery full?',
    'It is full',
    'It is taken as full, unless its voltage shows otherwise. Say so only if the charger does: the next sortie relies on it.',
  ],
}
