import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { diagnosticLog, eventLogger } from './diagnostics'

it('keeps the latest lines in two files of bounded size, and never throws', () => {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-log-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const log = diagnosticLog(folder, 200)
  for (let line = 1; line <= 100; line++) log(`line ${line}`)

  expect(readdirSync(folder).sort()).toEqual(['oxturn.log', 'oxturn.old.log'])
  expect(readFileSync(join(folder, 'oxturn.log'), 'utf8')).toMatch(/line 100\n$/)
  expect(readFileSync(join(folder, 'oxturn.old.log')).length).toBeLessThan(250)
  expect(() => diagnosticLog(join(folder, 'oxturn.log'))('under a file')).not.toThrow()
})

it("writes each of the fleet's and the survey's alerts once", () => {
  const lines = []
  const emit = eventLogger((line) => lines.push(line))
  const alerts = (text) => [{ id: text, level: 'warning', text }]
  for (let count = 0; count < 2; count++) {
    emit('fleetChanged', { alerts: alerts('Weak link.') })
    emit('flightChanged', { survey: { alerts: alerts('No photos.') } })
  }
  expect(lines).toEqual(['Alert, warning: Weak link.', 'Alert, warning: No photos.'])
})
