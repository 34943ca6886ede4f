import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { scratchFolder } from '../../formats/testing/folders'
import { smallDisk } from '../../storage/testing/disks'
import { JournalFile } from './journal'
import { Ledger } from './ledger'
import { newRecord } from './record'
import { recordFor, surveyedIn } from './resume'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const plan = sketch.plan(flights)

function begun(folder = scratchFolder()) {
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
    expect(ledger).toMatchObject({ problem: expect.stringContaining('no such folder'), record: { phase: 'waiting' } })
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

  it('outlasts a full disk that tears a line, and a restart on it, and then catches up', async (context) => {
    const disk = await smallDisk(context)
    const { folder, journal, ledger } = begun(disk.folder)
    disk.fill()
    ledger.update({ problem: 'long'.repeat(2000) })
    expect([ledger.problem, readFileSync(journal.path, 'utf8').endsWith('\n')]).toEqual([
      `${journal.path} cannot be written: the disk is full.`,
      false,
    ])

    disk.fill(4)
    const resumed = new Ledger(journal.readUnfinished(), journal)
    resumed.beginJournal()
    resumed.cover([1, 0, 50])
    resumed.update({ phase: 'waiting' })
    expect(resumed.problem).toContain('the disk is full')
    expect(journal.readUnfinished()).toMatchObject({ phase: 'surveying', drain: 1.1, problem: null })
    expect([readFileSync(`${journal.path}.lock`, 'utf8'), readdirSync(folder).length]).toEqual([`${process.pid}`, 2])

    disk.makeRoom()
    resumed.update({ drain: 1.2 })
    const record = journal.readUnfinished()
    expect([resumed.problem, record.phase, surveyedIn(record)]).toEqual([null, 'waiting', resumed.coverage.fraction])
  })

  it('is written whole again if it has been deleted', () => {
    const { journal, ledger } = begun()
    rmSync(journal.path)
    for (const drain of [1.2, 1.3]) ledger.update({ drain })
    expect(journal.readUnfinished()).toMatchObject({ phase: 'surveying', drain: 1.3 })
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
    expect(() => journal.write(newRecord(project, plan))).toThrow('Another Oxturn')
    expect(journal.readUnfinished().phase).toBe('surveying')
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
