import { common } from 'node-mavlink'
import { distance, type Point } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import { forSeconds, until, type Leg, type Manoeuvre, type Waypoint } from '../guidance/pilot'
import { STEP_S } from '../physics/step'
import { dot, minus } from '../physics/vector'
import type { Hardware } from './hardware'
import { holdS, isFlownThrough, isLanding, isNavigation, isTakeoff } from './mission-items'

const { MavCmd } = common

const LOOKAHEAD_ITEMS = 12
const SAME_PLACE_M = 0.1

/** What a mission needs of the firmware that runs it. */
interface MissionHost {
  readonly hardware: Hardware
  locate(item: MissionItem): Waypoint
  act(item: MissionItem): unknown
  /** What must be flown before a DO item is carried out. */
  beforeAction?(item: MissionItem): Manoeuvre
  acceptanceRadiusM(item: MissionItem): number
  travelInMission(item: MissionItem, leg: Leg): Manoeuvre
  takeOffInMission(item: MissionItem): Manoeuvre
  landInMission(item: MissionItem): Manoeuvre
  returnHome(): Manoeuvre
  afterMission(): Manoeuvre
  onItemStarted(seq: number, item: MissionItem): void
  onItemReached(seq: number, item: MissionItem): void
}

/** Steps through the stored mission, reading each item as it comes to it. */
export class MissionRunner {
  /** A sequence number. */
  current = 0
  state: 'stopped' | 'running' | 'complete' = 'stopped'
  /** The DO items that wait behind a CONDITION_DELAY, while the next navigation item runs. */
  private delayed?: { leftS: number; items: MissionItem[] }
  private readonly jumpsMade = new Map<number, number>()

  constructor(
    private readonly autopilot: MissionHost,
    readonly firstSeq: number,
  ) {}

  get items(): readonly MissionItem[] {
    return this.autopilot.hardware.memory.mission
  }

  /** Without home. */
  get length(): number {
    return Math.max(0, this.items.length - this.firstSeq)
  }

  /** The next item that moves the vehicle, were the mission to run now. */
  get nextNavigation(): MissionItem | undefined {
    return this.items.slice(this.startSeq).find(isNavigation)
  }

  rewind(seq = 0): void {
    this.current = seq
    this.state = 'stopped'
    this.jumpsMade.clear()
  }

  /** Resumes at the current item, or starts a finished mission again. */
  run(): Manoeuvre {
    if (this.state === 'complete') this.rewind()
    this.current = this.startSeq
    this.state = 'running'
    this.delayed = undefined
    return this.runItems()
  }

  step(): void {
    const { delayed } = this
    if (!delayed || this.state !== 'running') return
    delayed.leftS -= STEP_S
    if (delayed.leftS > 0) return
    this.delayed = undefined
    for (const item of delayed.items) this.autopilot.act(item)
  }

  private get startSeq(): number {
    return this.state === 'complete' ? this.firstSeq : Math.max(this.current, this.firstSeq)
  }

  private *runItems(): Manoeuvre {
    const { autopilot } = this
    let from = autopilot.hardware.pilot.body.position
    while (this.current < this.items.length) {
      const item = this.items[this.current]
      autopilot.onItemStarted(this.current, item)
      if (isNavigation(item)) {
        from = yield* this.navigate(item, from)
        this.delayed = undefined
      } else yield* this.perform(item, from)
      autopilot.onItemReached(this.current, item)
      // A loop of items that take no time would otherwise never end its step.
      if (this.advance(item) === 'jumped') yield
    }
    this.current = Math.max(0, this.items.length - 1)
    this.state = 'complete'
    yield* autopilot.afterMission()
  }

  private advance({ command, params: [target, repeats] }: MissionItem): 'jumped' | 'next' {
    const made = this.jumpsMade.get(this.current) ?? 0
    const isInList = target >= this.firstSeq && target < this.items.length
    const jumps = command === MavCmd.DO_JUMP && isInList && (repeats < 0 || made < repeats)
    if (jumps) this.jumpsMade.set(this.current, made + 1)
    this.current = jumps ? Math.trunc(target) : this.current + 1
    return jumps ? 'jumped' : 'next'
  }

  /** Returns where the next leg begins. */
  private *navigate(item: MissionItem, from: Point): Generator<void, Point> {
    const { autopilot } = this
    const { pilot } = autopilot.hardware
    const to = autopilot.locate(item)
    if (isTakeoff(item)) yield* autopilot.takeOffInMission(item)
    else if (isLanding(item)) yield* autopilot.landInMission(item)
    else if (item.command === MavCmd.NAV_RETURN_TO_LAUNCH) yield* autopilot.returnHome()
    else if (item.command === MavCmd.NAV_DELAY) yield* forSeconds(item.params[0], pilot.hold())
    else {
      const onward = isFlownThrough(item) ? this.onwardFrom(to) : []
      yield* autopilot.travelInMission(item, { from, to, onward, radiusM: autopilot.acceptanceRadiusM(item) })
      yield* forSeconds(holdS(item), pilot.hold(to))
      return to
    }
    return pilot.body.position
  }

  private *perform(item: MissionItem, from: Point): Manoeuvre {
    const { autopilot, delayed } = this
    if (item.command === MavCmd.CONDITION_GATE) yield* this.passGate(item, from)
    else if (item.command === MavCmd.CONDITION_DELAY) this.delayed = { leftS: item.params[0], items: [] }
    else if (delayed) delayed.items.push(item)
    else {
      if (autopilot.beforeAction) yield* autopilot.beforeAction(item)
      autopilot.act(item)
    }
  }

  /** Flies towards the next place, until it crosses the plane through the gate. */
  private *passGate(item: MissionItem, from: Point): Manoeuvre {
    const { autopilot, nextNavigation } = this
    if (!nextNavigation) return
    const { pilot } = autopilot.hardware
    const [gate, to] = [autopilot.locate(item), autopilot.locate(nextNavigation)]
    const hasCrossed = (): boolean => dot(minus(pilot.body.position, gate), minus(to, gate)) >= 0
    yield* until(hasCrossed, pilot.travel({ from, to, onward: [], radiusM: 0 }))
  }

  /** The places that follow the current waypoint, up to the next stop. */
  private onwardFrom(place: Point): Point[] {
    const path = [place]
    for (const item of this.items.slice(this.current + 1, this.current + 1 + LOOKAHEAD_ITEMS).filter(isNavigation)) {
      if (item.lat === 0 && item.lon === 0) break
      const next = this.autopilot.locate(item)
      if (distance(next, path[path.length - 1]) < SAME_PLACE_M) break
      path.push(next)
      if (!isFlownThrough(item)) break
    }
    return path.slice(1)
  }
}
