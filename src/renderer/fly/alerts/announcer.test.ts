import { expect, it } from 'vitest'
import { announcer } from './announcer'

it('speaks each alert once, and lets a critical one interrupt without losing another', () => {
  const heard = []
  const announce = announcer({ say: (text) => heard.push(text), hush: () => heard.push('hush') })
  const [weak, gps, lost] = [
    ['weak', 'warning'],
    ['gps', 'critical'],
    ['lost', 'critical'],
  ].map(([id, level]) => ({ id, level, text: id }))
  for (const ranked of [[weak], [weak], [gps, weak], [lost, gps], [weak]]) announce(ranked)
  expect(heard).toEqual(['weak', 'hush', 'gps', 'hush', 'lost', 'gps', 'weak'])
})
