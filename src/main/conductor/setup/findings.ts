import type { Check } from '@shared/conduct'

export type Finding = Pick<Check, 'verdict' | 'text'>

export const fail = (text: string): Finding => ({ verdict: 'fail', text })
export const warn = (text: string): Finding => ({ verdict: 'warn', text })

/** The worst of what was found, with every reason. */
export function checkOf(name: string, findings: (Finding | false)[], passed: string): Check {
  const found = findings.filter((finding) => finding !== false)
  const verdict = (['fail', 'pending', 'warn'] as const).find((each) => found.some(({ verdict }) => verdict === each))
  const reasons = [...new Set(found.map(({ text }) => text))]
  return { name, verdict: verdict ?? 'pass', text: reasons.join(' ') || passed, reasons }
}
