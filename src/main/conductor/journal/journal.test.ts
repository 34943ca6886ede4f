import { appendFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { JournalFile } from './journal'
import { Ledger } from './ledger'
import { newRecord } from './record'
import { recordFor, surveyedIn } from './resume'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const plan = sketch.plan(flights)

function begun() {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-journal-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const journal = JournalFile.of(folder, project)
  const ledger = new Ledger(newRecord(project, plan), journal)
  ledger.beginJournal()
  ledger.cover([0, 0, 100])
  ledger.update({ phase: 'surveying' })
  ledger.cover([0, 100, 200])
  ledger.update({ drain: 1.1 })
  return { folder, journal, ledger }
}
const withSettings = (settings) => ({ ...project, settings: { ...project.settings, ...settings } })

describe('a journal', () => {
  it('gives back every change, but for a line that a crash cut short', () => {
    const { journal, ledger } = begun()
    appendFileSync(journal.path, '{"phase":"fini')
    const record = journal.readUnfinished()
    expect(record).toMatchObject({ phase: 'surveying', drain: 1.1, edition: { plan: { drives: plan.drives } } })
    expect(surveyedIn(record)).toBe(ledger.coverage.fraction)
  })

  it('is written whole again after the disk has failed, and the flight goes on meanwhile', () => {
    const { folder, journal, ledger } = begun()
    rmSync(folder, { recursive: true })
    ledger.cover([1, 0, 50])
    ledger.update({ phase: 'waiting' })
    expect(ledger).toMatchObject({ problem: expect.stringContaining('ENOENT'), record: { phase: 'waiting' } })
    ledger.update({ drain: 1.2 })
    expect(ledger.problem).toBeNull()
    expect(journal.readUnfinished()).toMatchObject({
      phase: 'waiting',
      covered: [
        [0, 0, 200],
        [1, 0, 50],
      ],
    })
  })

  it.each(['not JSON\n', '{"edition":null}\n', '{"version":2}\n', '{"covered":7}\n'])(
    'that holds %j is reported as damaged',
    (line) => {
      const { journal } = begun()
      appendFileSync(journal.path, line)
      expect(() => journal.readUnfinished()).toThrow('is damaged')
    },
  )

  it('is not taken up once finished, and is kept when set aside', () => {
    const { folder, journal, ledger } = begun()
    ledger.update({ phase: 'finished' })
    expect(journal.readUnfinished()).toBeUndefined()
    journal.setAside()
    journal.release()
    expect([JournalFile.latestIn(folder), readdirSync(folder).length]).toEqual([undefined, 1])
  })

  it('is not taken from a station that is still running', () => {
    const { journal } = begun()
    expect(journal.isInUse).toBe(false)
    writeFileSync(`${journal.path}.lock`, String(process.ppid))
    expect(() => journal.refuseIfInUse()).toThrow('Another Oxturn')
  })

  it('is found in another wind, and not for other strips', () => {
    const { folder, journal } = begun()
    const survey = { ...project.settings.survey, spacingM: 11 }
    expect(JournalFile.of(folder, withSettings({ wind: { speedMps: 3, fromDeg: 90 } })).path).toBe(journal.path)
    expect(JournalFile.of(folder, withSettings({ survey })).path).not.toBe(journal.path)
  })

  it("goes on with the day's own settings, unless the aircraft may still be up", () => {
    const { journal, ledger } = begun()
    const windy = withSettings({ wind: { speedMps: 3, fromDeg: 90 } })
    expect(recordFor(windy, plan, journal.readUnfinished()).project.settings.wind.speedMps).toBe(0)
    ledger.update({ phase: 'charging' })
    const record = recordFor(windy, plan, journal.readUnfinished())
    expect([record.project, surveyedIn(record)]).toEqual([windy, ledger.coverage.fraction])
  })
})
