import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { describe, expect, it, vi } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { projectFileText } from '../../formats/project-file'
import { scratchFolder } from '../../formats/testing/folders'
import { contentsOf, smallDisk } from '../../storage/testing/disks'
import { chosen, testStation } from '../testing/test-station'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const plan = sketch.plan(flights)
const retitle = (name) => ({ kind: 'title', name })
const contentOf = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** A desktop with a planned project open from its file. */
async function desktop({ folder = scratchFolder(), dataFolder = scratchFolder() } = {}) {
  const path = join(folder, 'site.oxturn')
  writeFileSync(path, projectFileText(project, plan))
  const askWhereToSave = vi.fn()
  const station = testStation({ askWhereToSave, dataFolder })
  await station.open(path)
  station.solvers[0].run()
  return { ...station, ...station.requests, folder, path, askWhereToSave }
}

describe('saving', () => {
  it('writes to the file that was opened, and the mark follows edits, undo and the save', async () => {
    const { edit, undo, redo, solvers, saveProject, getFileState, path, folder, askWhereToSave } = await desktop()
    expect(getFileState()).toMatchObject({ fileName: 'site.oxturn', unsaved: false })
    await edit(retitle('Renamed'))
    solvers[0].run()
    expect(getFileState().unsaved).toBe(true)
    await undo()
    expect(getFileState().unsaved).toBe(false)
    await redo()
    solvers[0].run()

    expect(await saveProject('save')).toBe('saved')
    expect(getFileState().unsaved).toBe(false)
    expect(contentOf(path)).toMatchObject({ project: { name: 'Renamed' }, plan: { durationS: plan.durationS } })
    expect(readdirSync(folder)).toEqual(['site.oxturn'])
    expect(askWhereToSave).not.toHaveBeenCalled()
  })

  it('counts a plan that arrives after the save as unsaved', async () => {
    const { edit, solvers, saveProject, getFileState } = await desktop()
    await edit(retitle('Renamed'))
    await saveProject('save')
    solvers[0].run()
    expect(getFileState().unsaved).toBe(true)
  })

  it('loses nothing when the dialog is cancelled or the write fails', async () => {
    const { edit, saveProject, getFileState, folder, askWhereToSave } = await desktop()
    await edit(retitle('Renamed'))
    expect(await saveProject('save-as')).toBe('cancelled')
    askWhereToSave.mockResolvedValue(join(folder, 'unplugged', 'copy.oxturn'))
    await expect(saveProject('save-as')).rejects.toThrow('copy.oxturn was not saved: there is no such folder')
    expect(getFileState()).toMatchObject({ fileName: 'site.oxturn', unsaved: true })
  })

  it('says that a nearly full disk is full, and leaves the file whole', async (context) => {
    const disk = await smallDisk(context)
    const { edit, solvers, saveProject, getFileState, folder, path } = await desktop({ folder: disk.folder })
    const before = contentsOf(folder)
    await edit(retitle('Renamed'))
    solvers[0].run()
    disk.fill(4)
    await expect(saveProject('save')).rejects.toThrow('site.oxturn was not saved: the disk is full.')
    expect([contentsOf(folder), getFileState().unsaved]).toEqual([before, true])
    disk.makeRoom()
    await saveProject('save')
    expect(contentOf(path).project.name).toBe('Renamed')
  })

  it('asks rather than write over a file that something else has changed', async () => {
    const { saveProject, path, warnings } = await desktop()
    writeFileSync(path, 'theirs')
    utimesSync(path, 1, 1)
    expect(await saveProject('save')).toBe('cancelled')
    expect(readFileSync(path, 'utf8')).toBe('theirs')
    expect(warnings).toEqual([expect.stringContaining('changed by something else')])
  })

  it('never writes to a sample, a boundary file or an uploaded copy', async () => {
    const { openSample, openFiles, inbox, saveProject, path } = await desktop()
    for (const open of [
      () => openSample('farm'),
      () => openFiles([inbox.admit('resources/samples/farm.geojson')]),
      async () => openFiles([await inbox.receive('../site.oxturn', Readable.from([readFileSync(path)]))]),
    ]) {
      await open()
      expect(await saveProject('save')).toBe('cancelled')
    }
  })

  it.each([
    ['damaged', projectFileText(project, plan).slice(0, 500), 'cut short'],
    ['newer', JSON.stringify({ format: 'oxturn', version: 2 }), 'newer Oxturn'],
  ])('leaves a %s file untouched, and goes on saving to the open one', async (_, text, cause) => {
    const { openFiles, inbox, saveProject, getFileState, folder } = await desktop()
    const bad = join(folder, 'bad.oxturn')
    writeFileSync(bad, text)
    await expect(openFiles([inbox.admit(bad)])).rejects.toThrow(cause)
    await saveProject('save')
    expect(readFileSync(bad, 'utf8')).toBe(text)
    expect(getFileState().recent.map(({ name }) => name)).toEqual(['site.oxturn'])
  })

  it('lists recent projects across a restart, by id and not by path', async () => {
    const { saveProject, askWhereToSave, folder, dataFolder } = await desktop()
    askWhereToSave.mockResolvedValue(join(folder, 'copy.oxturn'))
    await saveProject('save-as')
    const { getFileState, openRecent, openFiles } = testStation({ dataFolder }).requests
    const { recent } = getFileState()
    expect(recent.map(({ name }) => name)).toEqual(['copy.oxturn', 'site.oxturn'])
    expect(JSON.stringify(recent)).not.toContain(folder)
    await openRecent(recent[1].id)
    expect(getFileState().fileName).toBe('site.oxturn')
    await expect(openRecent(join(folder, 'site.oxturn'))).rejects.toThrow('no longer among')
    await expect(openFiles([{ name: 'site.oxturn', ticket: crypto.randomUUID() }])).rejects.toThrow('Choose it again')
  })
})

describe('autosave', () => {
  const restarted = async (dataFolder, path?) => {
    const station = testStation({ dataFolder })
    await station.open(path)
    return { ...station, ...station.requests }
  }

  it('brings back the project, its plan and its file after a crash', async () => {
    const { edit, solvers, dataFolder, path } = await desktop()
    await edit(retitle('Renamed'))
    solvers[0].run()
    const copy = join(dataFolder, 'autosave', `${process.pid}.oxturn`)
    await vi.waitFor(() => expect(contentOf(copy).project.name).toBe('Renamed'), 20_000)
    expect(contentOf(path).project.name).toBe(project.name)

    const next = await restarted(dataFolder)
    expect(next.getFileState()).toMatchObject({ fileName: 'site.oxturn', unsaved: true, recovered: true })
    expect(next.solvers[0].job.saved.durationS).toBe(plan.durationS)
    await next.saveProject('save')
    expect(contentOf(path).project.name).toBe('Renamed')
  })

  it('keeps unsaved work through a clean exit, and through a start with another file', async () => {
    const { edit, close, dataFolder, path } = await desktop()
    await edit(retitle('Renamed'))
    await close()
    await (await restarted(dataFolder, path)).close()
    const next = await restarted(dataFolder)
    expect(next.getWorkspace().project.name).toBe('Renamed')

    await next.openFiles([chosen('other.oxturn', projectFileText(project, plan))])
    await next.close()
    expect((await restarted(dataFolder)).getWorkspace().project.name).toBe('Sample farm')
  })

  /** Resolves once the copy holds the edit. */
  async function autosaved({ edit, dataFolder }, name) {
    await edit(retitle(name))
    const copy = join(dataFolder, 'autosave', `${process.pid}.oxturn`)
    await vi.waitFor(() => expect(contentOf(copy).project.name).toBe(name), 20_000)
    return copy
  }

  it.each(['save', 'save-as'])('brings back what was saved, after a kill straight after %s', async (how) => {
    const station = await desktop()
    await autosaved(station, 'Older')
    await station.edit(retitle('Saved'))
    station.askWhereToSave.mockResolvedValue(join(station.folder, 'copy.oxturn'))
    await station.saveProject(how)
    const left = scratchFolder()
    cpSync(station.dataFolder, left, { recursive: true, preserveTimestamps: true })

    const { getWorkspace, getFileState, warnings } = await restarted(left)
    expect([getWorkspace().project.name, warnings]).toEqual(['Saved', []])
    expect(getFileState()).toMatchObject({
      fileName: station.getFileState().fileName,
      unsaved: false,
      recovered: false,
    })
  })

  it('opens a file that was saved after the copy was made, and keeps the older edit aside', async () => {
    const { edit, close, dataFolder, path } = await desktop()
    await edit(retitle('Older'))
    await close()
    const between = await restarted(dataFolder, path)
    await between.edit(retitle('Saved'))
    await between.saveProject('save')
    await between.close()

    const { getWorkspace, getFileState, warnings } = await restarted(dataFolder)
    expect([getWorkspace().project.name, getFileState().unsaved]).toEqual(['Saved', false])
    expect(contentOf(/kept in (.*)\.$/.exec(warnings[0])[1]).project.name).toBe('Older')
  })

  it('brings back the copy if its file has since been damaged', async () => {
    const { edit, close, dataFolder, path } = await desktop()
    await edit(retitle('Renamed'))
    await close()
    writeFileSync(path, '{"format":')
    expect((await restarted(dataFolder)).getWorkspace().project.name).toBe('Renamed')
  })

  it('on a full disk warns, keeps the last copy whole, and drops it once a save is newer', async (context) => {
    const disk = await smallDisk(context)
    const station = await desktop({ dataFolder: disk.folder })
    const copy = await autosaved(station, 'Older')
    disk.fill()
    await station.edit(retitle('Saved'))
    await vi.waitFor(() => expect(station.warnings).toEqual([expect.stringContaining('the disk is full')]), 20_000)
    expect(contentOf(copy).project.name).toBe('Older')
    expect([await station.saveProject('save'), existsSync(copy)]).toEqual(['saved', false])
  })

  it('on a full disk says that closing would lose work, until there is room', async (context) => {
    const disk = await smallDisk(context)
    const { edit, keepUnsavedWork } = await desktop({ dataFolder: disk.folder })
    disk.fill()
    expect(await keepUnsavedWork()).toBeUndefined()
    await edit(retitle('Renamed'))
    expect(await keepUnsavedWork()).toBe('the disk is full')
    disk.makeRoom()
    expect(await keepUnsavedWork()).toBeUndefined()
  })

  it('asks nothing as it closes, even if the work cannot be kept', async () => {
    const dataFolder = scratchFolder()
    writeFileSync(join(dataFolder, 'autosave'), '')
    const { edit, close, askWhereToSave } = await desktop({ dataFolder })
    await edit(retitle('Renamed'))
    await close()
    expect(askWhereToSave).not.toHaveBeenCalled()
  })

  it('keeps unsaved work at once when it is closed, since Windows does not wait', async () => {
    const { edit, close, dataFolder } = await desktop()
    await edit(retitle('Renamed'))
    void close()
    expect(contentOf(join(dataFolder, 'autosave', `${process.pid}.oxturn`)).project.name).toBe('Renamed')
  })

  it("sets a damaged copy aside, and leaves a running station's alone", async () => {
    const dataFolder = scratchFolder()
    const [damaged, running] = ['999999999', process.ppid].map((pid) => join(dataFolder, 'autosave', `${pid}.oxturn`))
    mkdirSync(join(dataFolder, 'autosave'))
    writeFileSync(damaged, '{"format":')
    writeFileSync(running, projectFileText(project, plan, { recovery: { unsaved: true } }))
    const { getWorkspace, warnings } = await restarted(dataFolder)
    expect(getWorkspace().project.name).toBe('Sample farm')
    expect(warnings).toEqual([expect.stringContaining('could not be recovered')])
    expect([`${damaged}.unread`, running].map(existsSync)).toEqual([true, true])
  })
})

it.each(['farm', 'vtol-fields', 'hill-roads'])(
  'the sample %s comes with a plan that passes its check',
  async (name) => {
    const { requests, solvers, warnings } = testStation()
    await requests.openSample(name)
    expect(solvers[0].job.saved.sorties.length).toBeGreaterThan(1)
    solvers[0].run()
    expect(warnings).toEqual([])
    expect(requests.getFileState()).toMatchObject({ fileName: null, unsaved: false })
  },
)

it('keeps a warning from the start for the first page that asks', async () => {
  const dataFolder = scratchFolder()
  mkdirSync(join(dataFolder, 'autosave'))
  writeFileSync(join(dataFolder, 'autosave', '99999999.oxturn'), 'damaged')
  const station = testStation({ dataFolder })
  await station.open()
  expect(station.requests.takeEarlyWarnings()).toEqual([expect.stringContaining('could not be recovered')])
  expect(station.requests.takeEarlyWarnings()).toEqual([])
})
