import type { Prompt } from '@shared/conduct'
import { formatLatLon } from '@shared/geo/earth'
import { levelToLaunch } from '../aircraft/charging'
import type { Question } from '../intents'
import { endOf, gapM } from '../places'
import { percent } from '../setup/levels'
import { carrierOf, type Situation, type UgvState } from '../situation'

type Wording = Pick<Prompt, 'text' | 'label'>

const WORDINGS: Record<Exclude<Question['kind'], 'drive'>, (situation: Situation) => Wording> = {
  parameters: ({ setup: { changes } }) => ({
    text: `Set ${changes.map(({ vehicle, name, from, to }) => `${name} of ${vehicle} from ${from} to ${to}`).join(', ')}.`,
    label: `Set ${changes.length} ${changes.length === 1 ? 'parameter' : 'parameters'}`,
  }),
  begin: ({ covered }) => ({
    text: 'The UGVs will drive by themselves whenever the plan has them move.',
    label: covered.fraction > 0 ? 'Resume the survey' : 'Begin the survey',
  }),
  launch({ aircraft: { flight, isCameraSilent } }) {
    const minutes = Math.ceil((flight.touchdown.timeS - flight.route[0].timeS) / 60)
    const camera = isCameraSilent ? ' The camera confirmed no photos on its last pass: check it first.' : ''
    return {
      text: `${flight.name} takes ${minutes} min. The aircraft will arm and take off, and the UGV will then drive off to meet it.${camera}`,
      label: 'Take off',
    }
  },
  swap(situation) {
    const { sortie, battery } = situation.aircraft
    const has = battery.charge === null ? '' : `, and the battery has ${percent(battery.charge)}`
    return {
      text: `Sortie ${sortie + 1} needs ${percent(levelToLaunch(situation))}${has}. Fit a full battery, and stand clear.`,
      label: 'A full battery is in',
    }
  },
  plan: (situation) => ({ text: describeProposal(situation), label: 'Fly the new plan' }),
  restart: ({ aircraft }) => ({
    text: `The gauge of ${aircraft.name} does not see the charger, and only a restart of its autopilot clears that.`,
    label: 'Restart the autopilot',
  }),
  aboard(situation) {
    const { name, position } = carrierOf(situation)
    const metres = Math.round(gapM(situation.aircraft.telemetry.position ?? position, position))
    return {
      text: `The aircraft reads ${metres} m from ${name}, which is about to drive off. See that it is on the deck.`,
      label: 'It is on the deck',
    }
  },
}

export function promptOf(question: Question, situation: Situation): Prompt {
  const { id, kind } = question
  const wording =
    question.kind === 'drive' ? forDriver(situation.ugvs[question.ugv]) : WORDINGS[question.kind](situation)
  return { id, kind, ...wording }
}

function forDriver({ name, run }: UgvState): Wording {
  const goal = run ? `${run.name.toLowerCase()}: drive to ${formatLatLon(endOf(run))}` : ''
  return { text: `${name}, ${goal}, and stay there until told to leave.`, label: 'It is parked there' }
}

/** With what it assumes that the first plan did not. */
function describeProposal({ proposal, revision, surveyProject, ugvs }: Situation): string {
  const { plan, settings } = proposal ?? revision
  const sorties = `${plan.sorties.length} ${plan.sorties.length === 1 ? 'sortie' : 'sorties'}`
  const fasterPercent = Math.round(100 * (surveyProject.settings.uav.batteryWh / settings.uav.batteryWh - 1))
  return [
    `What is left takes ${sorties} and ${Math.ceil(plan.durationS / 60)} min.`,
    ...(fasterPercent > 0 ? [`The battery is taken to drain ${fasterPercent}% faster than its profile says.`] : []),
    ...ugvs.flatMap(({ name, trouble }) => (trouble === null ? [] : `${name} stays where it is.`)),
  ].join(' ')
}
