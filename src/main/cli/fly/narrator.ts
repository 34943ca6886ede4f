import type { Check, Conduct } from '@shared/conduct'
import type { Conductor } from '../../conductor/conductor'

const MARKS: Record<Check['verdict'], string> = { pass: 'ok  ', warn: 'warn', fail: 'FAIL', pending: '... ' }

/** Tells on standard error what the conductor does, once for each change. */
export class Narrator {
  private readonly said = new Map<string, string>()

  constructor(private readonly conductor: Conductor) {}

  follow({ phase, control, headline, problem, elapsedS }: Conduct): void {
    const { escorts, ledger } = this.conductor.operation
    const time = new Date(1000 * elapsedS).toISOString().slice(11, 19)
    const lines: [topic: string, text: string | null][] = [
      ['problem', problem],
      ['headline', control === 'conducting' ? headline : control === 'paused' ? 'Paused' : 'The conductor has let go'],
      ['journal', ledger.problem && `Progress is not being saved. ${ledger.problem}`],
      ...(phase === 'preflight' ? [] : escorts).map(
        ({ name, index, record: { run, trouble } }): [string, string | null] => [
          `ugv ${index}`,
          trouble ? `${name} ${trouble}.` : run && `${run.name}: ${name} sets off`,
        ],
      ),
    ]
    for (const [topic, text] of lines) if (this.isNew(topic, text ?? '') && text) console.error(`${time}  ${text}`)
  }

  listChecks(checks: Check[]): void {
    const lines = checks.map(({ name, verdict, text }) => `  ${MARKS[verdict]}  ${name}: ${text}`)
    for (const [index, line] of lines.entries()) if (this.isNew(checks[index].name, line)) console.error(line)
  }

  private isNew(topic: string, text: string): boolean {
    const isNew = this.said.get(topic) !== text
    this.said.set(topic, text)
    return isNew
  }
}
