import { common, minimal } from 'node-mavlink'
import type { Conduct, Phase } from '@shared/conduct'
import { makePlan } from '@shared/plan/make-plan'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { AutoApprover } from '../../../conductor/auto-approver'
import { Conductor } from '../../../conductor/conductor'
import { mergeChanges, type Journal } from '../../../conductor/journal/journal'
import { newRecord, recordSchema, type SurveyRecord } from '../../../conductor/journal/record'
import { SetupMemory } from '../../../conductor/setup/memory'
import { VehicleSetup } from '../../../conductor/setup/vehicle-setup'
import type { Situation } from '../../../conductor/situation'
import { FrameSplitter } from '../../../link/frame-splitter'
import { FakeClock } from '../../../link/testing/fake-clock'
import type { OpenTransport } from '../../../link/transports/transport'
import { World } from '../../../simulator/world'
import { Fleet } from '../../fleet/fleet'
import { SimulatedCrew } from '../simulated-crew'
import { Referee } from './referee'

/** Frames cross once a tick, so the ticks are short while a request is open. */
const TICK_S = { busy: 0.1, calm: 0.5 }
const ROUTINE = [minimal.Heartbeat.MSG_ID, common.TimeSync.MSG_ID]
const REPLAN_ITERATIONS = 2000
const PREFLIGHT_S = 600
/** No survey with faults takes this many times its plan, or this long beyond that. */
const LONGEST = { times: 4, moreS: 2400 }

class MemoryJournal implements Journal {
  private lines: Partial<SurveyRecord>[] = []

  write(record: SurveyRecord): void {
    this.lines = [record]
  }

  append(change: Partial<SurveyRecord>): void {
    this.lines.push(change)
  }

  read(): SurveyRecord | undefined {
    return this.lines.length > 0 ? recordSchema.parse(JSON.parse(JSON.stringify(mergeChanges(this.lines)))) : undefined
  }
}

interface Running {
  fleet: Fleet
  conductor: Conductor
  setup: VehicleSetup
  approver: AutoApprover
  crew: SimulatedCrew
}

export interface TrialOptions {
  seed?: number
  /** Set for a station that only follows an operator who flies by hand. */
  manualPlanId?: number
}

/** A station and simulated vehicles on one fake clock, joined by a radio, so that a whole survey repeats exactly. */
export class Trial {
  readonly world: World
  readonly referee: Referee
  /** Undefined while the station is dead. */
  station?: Running
  /** Whether the prompts are answered. */
  isAttended = true
  onTick?: () => void
  approvals = 0
  private readonly clock = new FakeClock()
  readonly journal = new MemoryJournal()
  private readonly memory = new SetupMemory()
  private toVehicles: Uint8Array[] = []
  private toStation: Buffer[] = []
  private receive?: (bytes: Buffer) => void
  private meansGround = false
  private startedS = 0

  constructor(
    readonly project: Project,
    readonly plan: Plan,
    private readonly options: TrialOptions = {},
  ) {
    const { seed = 1 } = options
    const { uav, ugv, wind } = project.settings
    this.world = new World({ uav, ugv, wind, terrain: project.site.terrain, ugvStarts: plan.ugvStarts, seed })
    this.referee = new Referee(this.world, project)
    for (const { radio } of this.world.vehicles) radio.listeners.add((bytes) => this.toStation.push(bytes))
    this.startStation()
  }

  get conductor(): Conductor {
    if (!this.station) throw new Error('The station is dead.')
    return this.station.conductor
  }

  get conduct(): Conduct {
    return this.conductor.conduct
  }

  get situation(): Situation {
    return this.conductor.situation
  }

  get phase(): Phase {
    return this.situation.aircraft.phase
  }

  get isOver(): boolean {
    if (!this.station) return false
    return this.phase === 'finished' || (this.station.approver.defeat ?? this.failedPreflight) !== null
  }

  /** After a restart, an aircraft that came down on the ground needs a person. */
  get failedPreflight(): string | null {
    if (!this.station || this.phase !== 'preflight' || this.world.timeS - this.startedS < PREFLIGHT_S) return null
    return this.conduct.checks.find(({ verdict }) => verdict === 'fail')?.text ?? null
  }

  /** With nothing but the journal to go by. */
  startStation(): void {
    this.startedS = this.world.timeS
    const events = { fleetChanged: () => undefined, trackExtended: () => undefined }
    const fleet = new Fleet({
      events,
      recordingFolder: null,
      onArmedChange: () => undefined,
      clock: this.clock,
      publishPeriodMs: 5000,
      transportFor: () => this.openRadio,
    })
    fleet.connect('serial:radio', null)
    const isAlive = (): boolean => this.station?.fleet === fleet
    const setup = new VehicleSetup({ memory: this.memory, wake: () => undefined })
    const conductor = new Conductor({
      record: this.journal.read() ?? newRecord(this.project, this.plan),
      journal: {
        write: (record) => isAlive() && this.journal.write(record),
        append: (change) => isAlive() && this.journal.append(change),
      },
      manualPlanId: this.options.manualPlanId,
      registry: fleet,
      setup,
      replanner: async ({ project, ...options }) => makePlan(project, { ...options, iterations: REPLAN_ITERATIONS }),
      links: () => [],
      wake: () => undefined,
    })
    const crew = new SimulatedCrew(fleet)
    this.station = { fleet, conductor, setup, crew, approver: new AutoApprover(conductor, crew.isChoreDone) }
  }

  killStation(): void {
    const { fleet } = this.station ?? {}
    this.station = this.receive = undefined
    void fleet?.close()
  }

  async until(isTime: () => boolean): Promise<void> {
    while (!isTime()) {
      if (this.world.timeS > LONGEST.times * this.plan.durationS + LONGEST.moreS)
        throw new Error(`It never ended. ${JSON.stringify(this.station?.conductor.conduct)}`)
      await this.tick()
    }
  }

  wait(seconds: number): Promise<void> {
    const endS = this.world.timeS + seconds
    return this.until(() => this.world.timeS >= endS)
  }

  private async tick(): Promise<void> {
    const frames = new FrameSplitter().push(Buffer.concat(this.toVehicles.splice(0)))
    for (const frame of frames) for (const { radio } of this.world.vehicles) radio.fromStation(frame)
    const tickS = frames.some(({ messageId }) => !ROUTINE.includes(messageId)) ? TICK_S.busy : TICK_S.calm
    this.world.advance(tickS)
    for (const bytes of this.toStation.splice(0)) this.receive?.(bytes)
    await this.clock.advance(1000 * tickS)
    if (this.station) {
      const { conductor, approver, crew } = this.station
      conductor.step()
      crew.drive(conductor.situation)
      if (this.isAttended && approver.step()?.kind === 'launch') this.approvals++
      this.meansGround = conductor.situation.aircraft.diversion?.ugv === null
    }
    this.referee.watch(this.meansGround)
    this.onTick?.()
  }

  private readonly openRadio: OpenTransport = (events) => {
    const receive = (this.receive = (bytes: Buffer): void => events.received(bytes, ''))
    this.clock.after(0, () => events.opened())
    return {
      write: (bytes) => void (this.receive === receive && this.toVehicles.push(bytes)),
      close: () => Promise.resolve(),
    }
  }
}
