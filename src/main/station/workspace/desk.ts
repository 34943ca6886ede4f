import { InputError } from '@shared/errors'
import type { Plan } from '@shared/plan/plan'
import { newProject, type Project } from '@shared/project/project'
import type { Workspace } from '@shared/workspace'
import { solve, type SpawnSolver } from '../../solver/client'
import type { Report } from '../../solver/protocol'

interface DeskOptions {
  spawnSolver: SpawnSolver
  /** Called before the project or its plan is replaced, and throws to prevent it. */
  beforeReplacing(): void
  onChange(change: Partial<Workspace>): void
  warn(text: string): void
}

/** The open project and its plan. Every change to the one sets the solver to work on the other. */
export class Desk {
  private current: Workspace = { project: newProject('Untitled', []), offered: null, planning: { status: 'idle' } }
  private plansOffered = 0
  private stopSolver?: () => void

  constructor(private readonly options: DeskOptions) {}

  get workspace(): Workspace {
    return this.current
  }

  open(project: Project, saved?: Plan): void {
    this.startSolver({ project, offered: null }, saved)
  }

  revise(project: Project): void {
    const { offered } = this.current
    this.startSolver({ project, offered: offered && { ...offered, outdated: true } })
  }

  startPlanning(): void {
    this.startSolver({})
  }

  cancelPlanning(): void {
    this.stopSolver?.()
    if (this.current.planning.status === 'running') this.update({ planning: { status: 'idle' } })
  }

  /** The plan that the operator is looking at, provided that it is final and fits the project. */
  settledPlan(planId: number): { project: Project; plan: Plan } {
    const { project, offered, planning } = this.current
    if (planning.status === 'running') throw new InputError('Planning is still under way. Wait for it, or stop it.')
    if (offered?.id !== planId) throw new InputError('That plan has been replaced. Look at the new one first.')
    if (offered.outdated) throw new InputError('The project has changed since this plan was made. Plan again first.')
    return { project, plan: offered.plan }
  }

  private startSolver(change: Partial<Workspace>, saved?: Plan): void {
    this.options.beforeReplacing()
    this.stopSolver?.()
    const stage = saved ? 'Checking the saved plan' : 'Starting'
    this.update({ ...change, planning: { status: 'running', fraction: 0, stage } })
    const job = { project: this.current.project, saved }
    this.stopSolver = solve(this.options.spawnSolver, job, (report) => this.take(report))
  }

  private take(report: Report): void {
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
    this.current = { ...this.current, ...change }
    this.options.onChange(change)
  }
}
