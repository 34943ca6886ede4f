import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { planSchema } from '@shared/plan/plan'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { scratchFolder } from '../../formats/testing/folders'
import { smallDisk } from '../../storage/testing/disks'
import { JournalFile } from './journal'
import { newRecord } from './record'
import { recordFor } from './resume'
import { coverageOf, SurveyStore } from './survey-store'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const plan = sketch.plan(flights)

const surveyedIn = (record) => coverageOf(record, 'covered').fraction
const change = (store, keys) => store.update({ aircraft: { ...store.record.aircraft, ...keys } })

function begun(folder = scratchFolder()) {
  const journal = JournalFile.of(folder, project)
  const store = new SurveyStore(newRecord(project, plan), journal)
  store.beginJournal()
  store.addSpan('covered', [0, 0, 100])
  change(store, { phase: 'surveying' })
  store.addSpan('covered', [0, 100, 200])
  change(store, { drain: 1.1 })
  return { folder, journal, store }
}
const withSettings = (settings) => ({ ...project, settings: { ...project.settings, ...settings } })

describe('a journal', () => {
  it('gives back every change, but for a line that a crash cut short', () => {
    const { journal, store } = begun()
    appendFileSync(journal.path, '{"phase":"fini')
    const record = journal.readUnfinished()
    expect(record).toMatchObject({
      aircraft: { phase: 'surveying', drain: 1.1 },
      revision: { plan: { drives: plan.drives } },
    })
    expect(surveyedIn(record)).toBe(store.coverage.covered.fraction)
  })

  it('is written whole again after the disk has failed, and the flight goes on meanwhile', () => {
    const { folder, journal, store } = begun()
    rmSync(folder, { recursive: true })
    store.addSpan('covered', [1, 0, 50])
    change(store, { phase: 'waiting' })
    expect(store).toMatchObject({
      problem: expect.stringContaining('no such folder'),
      record: { aircraft: { phase: 'waiting' } },
    })
    change(store, { drain: 1.2 })
    expect(store.problem).toBeNull()
    expect(journal.readUnfinished()).toMatchObject({
      aircraft: { phase: 'waiting' },
      covered: [
        [0, 0, 200],
        [1, 0, 50],
      ],
    })
  })

  it('outlasts a full disk that tears a line, and a restart on it, and then catches up', async (context) => {
    const disk = await smallDisk(context)
    const { folder, journal, store } = begun(disk.folder)
    disk.fill()
    store.update({ problem: 'long'.repeat(2000) })
    expect([store.problem, readFileSync(journal.path, 'utf8').endsWith('\n')]).toEqual([
      `${journal.path} cannot be written: the disk is full.`,
      false,
    ])

    disk.fill(4)
    const resumed = new SurveyStore(journal.readUnfinished(), journal)
    resumed.beginJournal()
    resumed.addSpan('covered', [1, 0, 50])
    change(resumed, { phase: 'waiting' })
    expect(resumed.problem).toContain('the disk is full')
    expect(journal.readUnfinished()).toMatchObject({ aircraft: { phase: 'surveying', drain: 1.1 }, problem: null })
    expect([readFileSync(`${journal.path}.lock`, 'utf8'), readdirSync(folder).length]).toEqual([`${process.pid}`, 2])

    disk.makeRoom()
    change(resumed, { drain: 1.2 })
    const record = journal.readUnfinished()
    expect([resumed.problem, record.aircraft.phase, surveyedIn(record)]).toEqual([
      null,
      'waiting',
      resumed.coverage.covered.fraction,
    ])
  })

  it('is written whole again if it has been deleted', () => {
    const { journal, store } = begun()
    rmSync(journal.path)
    for (const drain of [1.2, 1.3]) change(store, { drain })
    expect(journal.readUnfinished()).toMatchObject({ aircraft: { phase: 'surveying', drain: 1.3 } })
  })

  it.each(['not JSON\n', '{"revision":null}\n', '{"version":3}\n', '{"covered":7}\n'])(
    'that holds %j is reported as damaged',
    (line) => {
      const { journal } = begun()
      appendFileSync(journal.path, line)
      expect(() => journal.readUnfinished()).toThrow('is damaged')
    },
  )

  it('of version 1 is read whole, with all that was flown counted as photographed', () => {
    const journal = JournalFile.of(scratchFolder(), project)
    const stored = planSchema.parse(plan)
    const { cells, ugvStarts } = stored
    const edition = { number: 2, plan: stored, settings: project.settings, origins: [...cells.keys()], ugvs: [0] }
    const run = { name: 'Drive 1', path: plan.drives[0].path, durationS: 40 }
    const ugv = {
      systemId: 2,
      place: { lat: ugvStarts[0].lat, lon: ugvStarts[0].lon },
      run,
      reached: null,
      trouble: null,
    }
    const flown = { sortie: 1, carrier: 0, mark: { segment: 3, share: 0.5 }, drain: 1.1, isBatteryLatched: true }
    const recovery = { legs: plan.sorties[0].legs.slice(-2), ugv: 0, isAimed: false }
    const survey = { project, cells, links: [], control: 'paused', problem: 'Why', drivesDone: [0] }
    const lines = [
      {
        format: 'oxturn-journal',
        version: 1,
        ...survey,
        ...flown,
        edition,
        phase: 'ready',
        ugvs: [ugv],
        recovery: null,
        covered: [[0, 0, 9]],
      },
      { phase: 'returning', recovery, covered: [[1, 0, 50]] },
    ]
    writeFileSync(journal.path, lines.map((line) => `${JSON.stringify(line)}\n`).join(''))
    const spans = [
      [0, 0, 9],
      [1, 0, 50],
    ]
    expect(journal.readUnfinished()).toMatchObject({
      ...JSON.parse(JSON.stringify({ ...survey, revision: edition })),
      aircraft: { ...flown, phase: 'returning', diversion: JSON.parse(JSON.stringify(recovery)) },
      ugvs: [{ ...ugv, phase: 'driving' }],
      covered: spans,
      photographed: spans,
    })
  })

  it('is not taken up once finished, and is kept when set aside', () => {
    const { folder, journal, store } = begun()
    change(store, { phase: 'finished' })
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
    expect(journal.readUnfinished().aircraft.phase).toBe('surveying')
  })

  it('is found in another wind, and not for other strips', () => {
    const { folder, journal } = begun()
    const survey = { ...project.settings.survey, spacingM: 11 }
    expect(JournalFile.of(folder, withSettings({ wind: { speedMps: 3, fromDeg: 90 } })).path).toBe(journal.path)
    expect(JournalFile.of(folder, withSettings({ survey })).path).not.toBe(journal.path)
  })

  it("goes on with the day's own settings, unless the aircraft may still be up", () => {
    const { journal, store } = begun()
    const windy = withSettings({ wind: { speedMps: 3, fromDeg: 90 } })
    expect(recordFor(windy, plan, journal.readUnfinished()).project.settings.wind.speedMps).toBe(0)
    change(store, { phase: 'charging' })
    const record = recordFor(windy, plan, journal.readUnfinished())
    expect([record.project, surveyedIn(record)]).toEqual([windy, store.coverage.covered.fraction])
  })
})
