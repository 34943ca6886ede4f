import { common, minimal } from 'node-mavlink'
import type { Conduct, Phase } from '@shared/conduct'
import { makePlan } from '@shared/plan/make-plan'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { Conductor } from '../../../conductor/conductor'
import { Deputy } from '../../../conductor/deputy'
import type { Journal } from '../../../conductor/journal/journal'
import { newRecord, recordSchema, type SurveyRecord } from '../../../conductor/journal/record'
import { StandIns } from '../../../conductor/stand-ins'
import { FrameSplitter } from '../../../link/frame-splitter'
import { FakeClock } from '../../../link/testing/fake-clock'
import type { OpenTransport } from '../../../link/transports/transport'
import { World } from '../../../simulator/world'
import { Fleet } from '../../fleet/fleet'
import { Referee } from './referee'

/** Frames cross once a tick, so the ticks are short while a request is open. */
const TICK_S = { busy: 0.1, calm: 0.5 }
const ROUTINE = [minimal.Heartbeat.MSG_ID, common.TimeSync.MSG_ID]
const REPLAN_ITERATIONS = 2000
const PREFLIGHT_S = 600
const LONGEST_S = 6 * 3600

class MemoryJournal implements Journal {
  private held?: SurveyRecord

  write(record: SurveyRecord): void {
    this.held = record
  }

  append({ covered = [], ...change }: Partial<SurveyRecord>): void {
    if (this.held) this.held = { ...this.held, ...change, covered: [...this.held.covered, ...covered] }
  }

  read(): SurveyRecord | undefined {
    return this.held && recordSchema.parse(JSON.parse(JSON.stringify(this.held)))
  }
}

interface Running {
  fleet: Fleet
  conductor: Conductor
  deputy: Deputy
  standIns: StandIns
}

/** A station and simulated vehicles on one fake clock, joined by a radio, so that a whole survey repeats exactly. */
export class Trial {
  readonly world: World
  readonly referee: Referee
  /** Undefined while the station is dead. */
  station?: Running
  /** Whether the deputy answers the prompts. */
  isAttended = true
  onTick?: () => void
  approvals = 0
  private readonly clock = new FakeClock()
  private readonly journal = new MemoryJournal()
  private toVehicles: Uint8Array[] = []
  private toStation: Buffer[] = []
  private receive?: (bytes: Buffer) => void
  private meansGround = false
  private startedS = 0

  constructor(
    readonly project: Project,
    readonly plan: Plan,
    seed = 1,
  ) {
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

  get phase(): Phase {
    return this.conductor.operation.record.phase
  }

  get isOver(): boolean {
    const { conductor, deputy } = this.station ?? {}
    return conductor?.operation.record.phase === 'finished' || (deputy?.defeat ?? this.failedPreflight) !== null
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
    const conductor = new Conductor({
      record: this.journal.read() ?? newRecord(this.project, this.plan),
      journal: {
        write: (record) => isAlive() && this.journal.write(record),
        append: (change) => isAlive() && this.journal.append(change),
      },
      crew: fleet,
      replanner: async ({ project, ...options }) => makePlan(project, { ...options, iterations: REPLAN_ITERATIONS }),
      links: () => [],
      wake: () => undefined,
    })
    const standIns = new StandIns()
    this.station = { fleet, conductor, standIns, deputy: new Deputy(conductor, standIns) }
  }

  killStation(): void {
    const { fleet } = this.station ?? {}
    this.station = this.receive = undefined
    void fleet?.close()
  }

  async until(isTime: () => boolean): Promise<void> {
    while (!isTime()) {
      if (this.world.timeS > LONGEST_S)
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
      const { conductor, deputy, standIns } = this.station
      conductor.step()
      standIns.drive(conductor.operation)
      if (this.isAttended && deputy.step()?.kind === 'launch') this.approvals++
      this.meansGround = conductor.operation.record.recovery?.ugv === null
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
