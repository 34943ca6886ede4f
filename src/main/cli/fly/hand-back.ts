import { setTimeout as sleep } from 'node:timers/promises'
import type { Leftovers } from '@shared/flight'
import type { FlightService } from '../../station/flight/flight-service'
import type { Terminal } from './terminal'

const LOOK_EVERY_MS = 100

/** Ends the survey, which clears its fence and rally points, and offers to put the parameters back. */
export async function handBack(flights: FlightService, terminal: Terminal, consents: boolean): Promise<void> {
  flights.endSurvey()
  const { parameters = [], problem = null } = (await settled(flights)) ?? {}
  if (parameters.length > 0 && problem === null) {
    const list = `${parameters.map(({ vehicle, name, to }) => `${name} of ${vehicle} to ${to}`).join(', ')}`
    if (consents) console.error(`Putting back ${list}…`)
    if (consents || (await answerTo(terminal, `Put back ${list}.`)) === 'yes') await flights.restoreVehicles(null)
  }
  const left = await settled(flights)
  if (!left) return parameters.length > 0 ? console.error('The vehicles are as they were found.') : undefined
  const remedy = 'The vehicles keep settings of this survey. `oxturn restore --to LINK` puts them back.'
  console.error([left.problem, remedy].filter(Boolean).join(' '))
}

/** Waits for a transfer only while its vehicle is heard. */
async function settled(flights: FlightService): Promise<Leftovers | null> {
  for (;;) {
    flights.refresh()
    const { leftovers } = flights.getFlight()
    if (!leftovers?.isBusy || leftovers.problem !== null) return leftovers
    await sleep(LOOK_EVERY_MS)
  }
}

async function answerTo(terminal: Terminal, text: string): Promise<string> {
  for (;;) {
    const answer = terminal.ask({ id: 'restore', text, label: 'Restore the parameters' })
    if (answer !== undefined) return answer
    await sleep(LOOK_EVERY_MS)
  }
}
