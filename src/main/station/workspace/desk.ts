import { isDeepStrictEqual } from 'node:util'
import { InputError } from '@shared/errors'
import type { Plan } from '@shared/plan/plan'
import { newProject, type Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import { hasSurvey } from '@shared/project/site'
import type { WhatIf } from '@shared/project/what-ifs'
import { blockedBy, isOfPlace, type Refusal } from '@shared/refusals'
import type { Workspace } from '@shared/workspace'
import { solve, type SpawnSolver } from '../../solver/client'
import type { Job, Report } from '../../solver/protocol'
import { Comparison } from './comparison'
import { History, type Direction } from './history'

interface DeskOptions {
  spawnSolver: SpawnSolver
  /** Called before the project or its plan is replaced, and throws to prevent it. */
  beforeReplacing(): void
  onChange(change: Partial<Workspace>, before: Workspace): void
  onRefusalsChange(refusals: Refusal[]): void
  warn(text: string): void
}

/** A project with its finished plan, if it has one, and the values that were typed for it and refused. */
type Version = Pick<Job, 'project' | 'saved'> & { refusals: Refusal[] }

/** The open project and its plan. Every change to the one sets the solver to work on the other. */
export class Desk {
  private history = new History<Version>()
  private current: Workspace = {
    project: newProject('Untitled', []),
    opened: 0,
    history: this.history.labels,
    offered: null,
    planning: { status: 'idle' },
    whatIfs: null,
  }
  private refused: Refusal[] = []
  private plansOffered = 0
  private stopSolver?: () => void
  private comparison?: Comparison
  /** The plan that the solver has been given to check, until it answers, or will be given once nothing is refused. */
  private checking?: Plan

  constructor(private readonly options: DeskOptions) {}

  get workspace(): Workspace {
    return this.current
  }

  get refusals(): Refusal[] {
    return this.refused
  }

  open(project: Project, saved?: Plan): void {
    this.options.beforeReplacing()
    this.history = new History()
    // A new project and a field file inherit the settings, and so what was typed for them.
    const inherits = project.settings === this.current.project.settings
    const refusals = this.refused.filter((refusal) => inherits && !isOfPlace(refusal))
    this.take({ project, saved, refusals }, { opened: this.current.opened + 1, offered: null })
  }

  /** `label` names the change for Undo, as "Import roads". A `saved` plan is kept if the verifier accepts it. */
  revise(project: Project, label: string, saved?: Plan): void {
    const before = this.current.project.site
    const isReplaced = (refusal: Refusal): boolean =>
      isOfPlace(refusal) && project.site[refusal.path] !== before[refusal.path]
    this.record(label, { project, saved, refusals: this.refused.filter((refusal) => !isReplaced(refusal)) })
  }

  /** If only the refusals change, the plan is kept for when they are gone. */
  changeSettings(settings: Settings, refusals: Refusal[]): void {
    const { project } = this.current
    const version = isDeepStrictEqual(settings, project.settings) ? this.version : { project: { ...project, settings } }
    this.record('Change settings', { ...version, refusals })
  }

  /** For a change that no plan depends on, such as a name. */
  reviseKeepingPlan(project: Project, label: string): void {
    this.revise(project, label, this.version.saved)
  }

  /** Brings back the very project, and the plan that it had. */
  step(direction: Direction): void {
    if (this.history.labels[direction] === null) return
    this.options.beforeReplacing()
    const version = this.history.step(direction, this.version)
    if (version) this.take(version)
  }

  startPlanning(): void {
    this.refuseIfBlocked()
    this.options.beforeReplacing()
    this.startSolver({})
  }

  cancelPlanning(): void {
    this.stopSolver?.()
    if (this.current.planning.status === 'running') this.update({ planning: { status: 'idle' } })
  }

  /** Plans the what-ifs beside the plan on offer, unless that is already done or under way. */
  compare(planId: number): void {
    const { project, plan } = this.settledPlan(planId)
    if (this.comparison) return
    this.comparison = new Comparison(project, plan, this.options.spawnSolver, (whatIfs) => this.update({ whatIfs }))
  }

  applyWhatIf(planId: number, whatIf: WhatIf): void {
    const { project } = this.settledPlan(planId)
    const found = this.comparison?.resultOf(whatIf)
    if (!found) throw new InputError('That what-if has no plan yet.')
    this.revise({ ...project, settings: found.settings }, 'Apply what-if', found.plan)
  }

  close(): void {
    this.cancelPlanning()
    this.comparison?.stop()
  }

  /** The plan that the operator is looking at, provided that it is final and fits the project. */
  settledPlan(planId: number): { project: Project; plan: Plan } {
    this.refuseIfBlocked()
    const { project, offered, planning } = this.current
    if (planning.status === 'running') throw new InputError('Planning is still under way. Wait for it, or stop it.')
    if (offered?.id !== planId) throw new InputError('That plan has been replaced. Look at the new one first.')
    if (offered.outdated) throw new InputError('The project has changed since this plan was made. Plan again first.')
    return { project, plan: offered.plan }
  }

  refuseIfBlocked(): void {
    const reason = blockedBy(this.refused)
    if (reason) throw new InputError(reason)
  }

  private get version(): Version {
    const { project, offered, planning } = this.current
    const finished = planning.status === 'idle' && offered && !offered.outdated
    return { project, saved: finished ? offered.plan : this.checking, refusals: this.refused }
  }

  private record(label: string, version: Version): void {
    this.options.beforeReplacing()
    this.history.record(label, this.version)
    this.take(version)
  }

  private take({ project, saved, refusals }: Version, change: Partial<Workspace> = {}): void {
    this.refused = refusals
    this.options.onRefusalsChange(refusals)
    const { offered } = this.current
    const stale = offered && hasSurvey(project.site) ? { ...offered, outdated: true } : null
    this.startSolver({ project, history: this.history.labels, offered: stale, ...change }, saved)
  }

  private startSolver(change: Partial<Workspace>, saved?: Plan): void {
    this.stopSolver?.()
    this.comparison?.stop()
    this.comparison = undefined
    this.checking = saved
    const { project, offered } = { ...this.current, ...change }
    const canPlan = hasSurvey(project.site) && this.refused.length === 0
    if (!canPlan) return this.update({ ...change, whatIfs: null, planning: { status: 'idle' } })

    const stage = saved ? 'Checking the plan' : 'Starting'
    this.update({ ...change, whatIfs: null, planning: { status: 'running', fraction: 0, stage } })
    const job = { project, saved, previous: saved ? undefined : offered?.plan }
    this.stopSolver = solve(this.options.spawnSolver, job, (report) => this.hear(report))
  }

  private hear(report: Report): void {
    if (report.kind !== 'plan') this.checking = undefined
    switch (report.kind) {
      case 'progress':
        return this.update({ planning: { status: 'running', ...report.progress } })
      case 'plan':
        return this.update({ offered: { id: ++this.plansOffered, plan: report.plan, outdated: false } })
      case 'warning':
        return this.options.warn(report.text)
      case 'end':
        return this.update({ planning: report.outcome })
    }
  }

  private update(change: Partial<Workspace>): void {
    const before = this.current
    this.current = { ...before, ...change }
    this.options.onChange(change, before)
  }
}
