import { messageOf } from '@shared/errors'
import { formatLatLon } from '@shared/geo/earth'
import type { Operation } from '../operation'
import { isAt } from '../places'
import { proposeRest } from '../replan'
import type { Escort } from '../ugvs/escort'
import type { PhaseRules } from './phase'
import { beginStop } from './stop'

/** The UGV that the aircraft stands on. Where two are as near, it is the expected one. */
export function deckUnder(operation: Operation, expected: Escort): Escort | undefined {
  const position = operation.uav?.state.telemetry.position ?? null
  return [expected, ...operation.escorts].find((escort) => !escort.record.run && isAt(position, escort.position))
}

export const replanning: PhaseRules = {
  headline: () => 'Planning what is left',
  step(operation, uav) {
    const { escorts, ledger, hand } = operation
    if (escorts.some(({ isSeen, isParked }) => isSeen && !isParked) || !operation.carrier.isSeen) return
    if (ledger.coverage.gaps(0).length === 0) return operation.enter('finished')
    const carrier = deckUnder(operation, operation.carrier)
    const { position } = uav.state.telemetry
    if (!carrier) {
      const where = position ? ` at ${formatLatLon(position)}` : ''
      return operation.stall(`The aircraft is on the ground${where}. Put it on a UGV, and continue.`)
    }
    ledger.update({ carrier: carrier.index })
    hand.run(async () => {
      try {
        operation.proposal = await proposeRest(operation)
        operation.enter('approval')
      } catch (error) {
        const { name, record } = carrier
        const cause = record.trouble === null ? '' : `${name} ${record.trouble}. Free it, and continue. `
        operation.stall(`${cause}The rest cannot be planned as things stand. ${messageOf(error)}`)
      }
    })
  },
}

export const approval: PhaseRules = {
  headline: () => 'A new plan awaits your approval',
  step: () => undefined,
  questions(operation) {
    if (!operation.proposal) return []
    const { edition, assumptions } = operation.proposal
    const { sorties, durationS } = edition.plan
    const size = `${sorties.length} ${sorties.length === 1 ? 'sortie' : 'sorties'} and ${Math.ceil(durationS / 60)} min`
    const accept = (): void => {
      operation.proposal = undefined
      operation.ledger.update({ edition, sortie: 0, drivesDone: [], drain: 1, problem: null })
      beginStop(operation)
    }
    const text = [`What is left takes ${size}.`, ...assumptions].join(' ')
    return [{ id: `plan ${edition.number} ${durationS}`, kind: 'plan', text, label: 'Fly the new plan', accept }]
  },
}
