import type { Check } from '@shared/conduct'
import { percent } from '../levels'
import type { Operation } from '../operation'
import type { PhaseRules, Question } from '../phases/phase'
import { beginStop } from '../phases/stop'
import { isSameGoal } from '../ugvs/escort'
import { isAtTheStart, liveChecks } from './checks'
import { ParameterReview } from './parameter-review'

/** The first phase, and the first again whenever a survey is taken up with the aircraft on the ground. */
export class Preflight implements PhaseRules {
  readonly parameters: ParameterReview

  constructor(
    private readonly operation: Operation,
    private readonly onBegin: () => void,
  ) {
    this.parameters = new ParameterReview(operation)
  }

  get checks(): Check[] {
    return [...liveChecks(this.operation), ...(this.operation.uav ? this.parameters.checks : [])]
  }

  headline({ ledger: { coverage } }: Operation): string {
    return coverage.fraction > 0 ? `Preflight, with ${percent(coverage.fraction)} flown before` : 'Preflight'
  }

  step(): void {
    this.parameters.step()
  }

  /** The survey's UGVs are the connected ones in order of system id. One with no link is where the aircraft says. */
  muster(): void {
    const { crew, record, ledger, uav } = this.operation
    const connected = crew.withRole('ugv')
    for (const [index, ugv] of record.ugvs.entries()) {
      const systemId = connected.at(index)?.systemId ?? null
      const isRover = record.project.settings.ugv.kind === 'rover'
      const place =
        systemId === null && !isRover && index === record.carrier ? uav?.state.telemetry.position : undefined
      if (systemId !== ugv.systemId) ledger.updateUgv(index, { systemId })
      if (place && !isSameGoal(place, ugv.place)) ledger.updateUgv(index, { place, run: null })
    }
  }

  questions({ hand, ledger }: Operation): Question[] {
    if (hand.isBusy) return []
    const { changes } = this.parameters
    const set: Question = {
      id: `parameters ${changes.map(({ name, to }) => `${name}=${to}`).join()}`.slice(0, 200),
      kind: 'parameters',
      text: `Set ${changes.map(({ vehicle, name, from, to }) => `${name} of ${vehicle} from ${from} to ${to}`).join(', ')}.`,
      label: `Set ${changes.length} ${changes.length === 1 ? 'parameter' : 'parameters'}`,
      accept: () => this.parameters.applyChanges(),
    }
    const begin: Question = {
      id: 'begin',
      kind: 'begin',
      text: 'The UGVs will drive by themselves whenever the plan has them move.',
      label: ledger.coverage.fraction > 0 ? 'Resume the survey' : 'Begin the survey',
      accept: () => this.begin(),
    }
    const mayBegin = this.checks.every(({ verdict }) => verdict === 'pass' || verdict === 'warn')
    return [...(changes.length > 0 ? [set] : []), ...(mayBegin ? [begin] : [])]
  }

  private begin(): void {
    const { operation } = this
    const ugvs = operation.record.ugvs.map((ugv) => ({ ...ugv, trouble: null }))
    operation.ledger.update({ ugvs, problem: null, control: 'conducting' })
    if (isAtTheStart(operation)) beginStop(operation)
    else operation.enter('replanning')
    this.onBegin()
  }
}
