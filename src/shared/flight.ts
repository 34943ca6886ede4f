import { z } from 'zod'
import { conductOrderSchema, type Check, type Conduct, type ConductOrder, type ParameterChange } from './conduct'
import { vehicleIdSchema, type Alert, type Answer } from './fleet'
import type { LatLon } from './geo/earth'
import type { Leg, Plan } from './plan/plan'

const index = z.int().min(0)

/** One of `plan.sorties` or `plan.drives`: what one mission does. */
const tripSchema = z.object({ kind: z.enum(['sortie', 'drive']), index })
export type Trip = z.infer<typeof tripSchema>

/** `interrupted` ended short of its mission's end. `skipped` was passed over when a later trip was started. */
export type TripStatus = 'waiting' | 'underway' | 'done' | 'interrupted' | 'skipped'

export interface TripState extends Trip {
  /** Such as "Sortie 2" or "Ride 3". */
  name: string
  status: TripStatus
  /** Null while its vehicle is not connected. */
  vehicleId: string | null
  /** Why it should not start yet. */
  obstacle: string | null
}

export interface StepAction {
  kind: 'upload' | 'start' | 'resume' | 'markDone'
  label: string
  trip: Trip
}

/** What comes next for one vehicle. With no actions, the operator only watches or waits. */
export interface Step {
  /** Such as "UAV 1". */
  subject: string
  vehicleId: string | null
  text: string
  actions: StepAction[]
}

/** The landing of the sortie under way. Times are seconds from now; null is unknown. */
export interface Rendezvous {
  sortie: number
  at: LatLon
  /** Until touchdown. */
  uavInS: number
  /** 0 once it is parked there. */
  ugvInS: number | null
  /** From the UGV's arrival to the start of the descent. Negative when the UGV is late. */
  spareS: number | null
  /** Fractions of a full battery at touchdown. */
  expectedBattery: number | null
  plannedBattery: number
}

/** How the vehicles' parameters suit a plan that is flown by hand. */
export interface ManualSetup {
  /** False until they have been read, which is done only on the ground. */
  isChecked: boolean
  failures: Check[]
  changes: ParameterChange[]
  isBusy: boolean
  problem: string | null
}

/** How far the offered plan has been flown. */
export interface Survey {
  planId: number
  /** From the first start until the last trip is done, the project cannot be changed. */
  phase: 'ready' | 'underway' | 'finished'
  trips: TripState[]
  steps: Step[]
  rendezvous: Rendezvous | null
  /** Set from the first upload of a sortie by hand, until the survey ends. */
  setup: ManualSetup | null
  /** Set while the autopilot's own return would not be clear from where the aircraft is. */
  returnWarning: string | null
  /** The moment in the plan that matches the aircraft's progress, and the battery planned for it. */
  planTimeS: number
  plannedBattery: number
  /** The charge that the station goes by, where that is not what the gauge reads. */
  estimatedBattery: number | null
  /** Of the length of all passes, from 0 to 1. */
  surveyed: number
  /** What counts a pass as surveyed: confirmed photos, or the track alone for a camera that is declared to give none. */
  coverageBy: 'photos' | 'track'
  /** Confirmed by the camera. */
  photos: number
  /** Those that need the plan to be seen. The fleet raises the rest. */
  alerts: Alert[]
}

export interface Simulation {
  speedup: number
  /** It runs in real time for now, because a step has fallen due. */
  waiting: boolean
}

/** What surveys have changed on the connected vehicles, and can be put back. */
export interface Leftovers {
  /** The aircraft holds a survey's fence or rally points. */
  hasListsAboard: boolean
  /** From a survey's value to the one that was found. */
  parameters: ParameterChange[]
  isBusy: boolean
  /** Why they cannot be put back now, or were not. */
  problem: string | null
}

export interface Flight {
  /** Null without a final, current plan. */
  survey: Survey | null
  /** While this is set, every vehicle is simulated. */
  simulation: Simulation | null
  /** Null while the operator flies by hand. */
  conduct: Conduct | null
  /** The conductor's plan, which takes the place of the offered one: the same at first, and later one of what is left. */
  conducted: Plan | null
  /** The aircraft's diversion, once it has broken off a sortie. */
  recovery: Leg[] | null
  /** A part-flown survey of this project, which a preflight would take up. */
  unfinished: { surveyed: number; unixMs: number } | null
  /** Null while a survey needs them, or there are none. */
  leftovers: Leftovers | null
}

export const NO_FLIGHT: Flight = {
  survey: null,
  simulation: null,
  conduct: null,
  conducted: null,
  recovery: null,
  unfinished: null,
  leftovers: null,
}

export const flightArguments = {
  getFlight: z.tuple([]),
  /** Refused while the plan with this id is outdated or still being improved, or the trip is another vehicle's. */
  uploadTrip: z.tuple([vehicleIdSchema, index, tripSchema]),
  /** For what the station cannot see, such as a truck's arrival. */
  markDone: z.tuple([index, tripSchema]),
  /** Makes the changes of `survey.setup`. */
  setSurveyParameters: z.tuple([]),
  /** Hands the plan to the conductor, which begins with its checks. With `true`, any part flown before is set aside. */
  startPreflight: z.tuple([index, z.boolean()]),
  /** The interface asks the operator first. */
  orderConductor: z.tuple([conductOrderSchema]),
  /** So that the project can be changed or flown again. What the conductor has flown stays in its journal. */
  endSurvey: z.tuple([]),
  /** Puts back one parameter of `leftovers`, or with null all of them and the fence and rally points. */
  restoreVehicles: z.tuple([z.object({ vehicle: z.string().max(100), name: z.string().max(16) }).nullable()]),
  /** Starts the plan's vehicles at its start, and connects to them. */
  startSimulation: z.tuple([index]),
  setSimulationSpeed: z.tuple([z.number().min(1).max(100)]),
  stopSimulation: z.tuple([]),
}

export interface FlightRequests {
  getFlight(): Flight
  uploadTrip(vehicleId: string, planId: number, trip: Trip): Answer
  markDone(planId: number, trip: Trip): void
  setSurveyParameters(): void
  startPreflight(planId: number, afresh: boolean): void
  orderConductor(order: ConductOrder): void
  endSurvey(): void
  restoreVehicles(parameter: { vehicle: string; name: string } | null): void
  startSimulation(planId: number): void
  setSimulationSpeed(speedup: number): void
  stopSimulation(): void
}

export interface FlightEvents {
  /** Only the parts that changed. */
  flightChanged(change: Partial<Flight>): void
}
