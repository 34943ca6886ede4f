import type { Check, Conduct } from '@shared/conduct'
import type { Survey } from '@shared/flight'
import type { Situation } from '../../conductor/situation'
import { describeChargingWait } from '../../conductor/view/battery'

const MARKS: Record<Check['verdict'], string> = { pass: 'ok  ', warn: 'warn', fail: 'FAIL', pending: '... ' }
const NOT_CONDUCTING = { paused: 'Paused', released: 'The conductor has let go' }

/** Tells on standard error what the conductor does, once for each change. */
export class Narrator {
  private readonly said = new Map<string, string>()
  private alertIds: string[] = []

  follow({ phase, control, headline, problem, elapsedS }: Conduct, { alerts }: Survey, situation: Situation): void {
    const wait = describeChargingWait(situation)
    const time = new Date(1000 * elapsedS).toISOString().slice(11, 19)
    const topics: [topic: string, text: string | null][] = [
      ['problem', problem],
      ['headline', control === 'conducting' ? headline : NOT_CONDUCTING[control]],
      ['wait', wait && `${wait} If the charger says full, type full.`],
      ...(phase === 'preflight' ? [] : situation.ugvs).map(({ name, index, run, trouble }): [string, string | null] => [
        `ugv ${index}`,
        trouble ? `${name} ${trouble}.` : run && `${run.name}: ${name} sets off`,
      ]),
    ]
    const news = topics.flatMap(([topic, text]) => (this.isNew(topic, text ?? '') && text ? text : []))
    const alarms = alerts.filter(
      ({ id, level, text }) => level !== 'notice' && text !== problem && !this.alertIds.includes(id),
    )
    this.alertIds = alerts.map(({ id }) => id)
    for (const text of [...news, ...alarms.map((alert) => alert.text)]) console.error(`${time}  ${text}`)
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
