import { STALE_AFTER_MS, type Alert, type FleetState, type VehicleStatus } from '@shared/fleet'
import { NO_FLIGHT, type Flight } from '@shared/flight'
import type { Replayed } from '@shared/review'
import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, toRefs, watch } from 'vue'
import { useWorkspace } from '../plan/workspace'
import { onConnected, onStation, station } from '../station'
import { attempt } from '../ui/toasts'
import { showView } from '../view'
import { isStationSilent, notePulse } from './pulse'

/** The instruments and the map show both alike. */
export type Shown = VehicleStatus | Replayed

const LEVELS: Alert['level'][] = ['critical', 'warning', 'notice']
const SILENCE: Alert = {
  id: 'station silent',
  level: 'critical',
  vehicleId: null,
  text: 'The station is not answering.',
}

/** A mirror of the station's fleet and flight. Its values are replaced whole, never changed in place. */
export const useFly = defineStore('fly', () => {
  const mirror = shallowReactive<FleetState & Flight>({
    links: [],
    vehicles: [],
    alerts: [],
    messages: [],
    recording: { files: [], problem: null },
    ...NO_FLIGHT,
  })
  const chosenId = ref<string>()

  const workspace = useWorkspace()
  /** The conductor may have left the offered plan for one of its own. */
  const plan = computed(() => mirror.conducted ?? workspace.plan)
  const uav = computed(() => mirror.vehicles.find(({ role }) => role === 'uav'))
  /** The vehicle that the instruments show and the commands go to. */
  const selected = computed(
    () => mirror.vehicles.find(({ id }) => id === chosenId.value) ?? uav.value ?? mirror.vehicles.at(0),
  )
  const ownAlerts = computed(() => (isStationSilent.value && mirror.vehicles.length > 0 ? [SILENCE] : []))
  const rankedAlerts = computed(() =>
    [...ownAlerts.value, ...mirror.alerts, ...(mirror.survey?.alerts ?? [])].sort(
      (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
    ),
  )

  function estimatedBatteryOf({ role }: VehicleStatus): number | undefined {
    return (role === 'uav' ? mirror.survey?.estimatedBattery : null) ?? undefined
  }

  function apply(change: Partial<FleetState & Flight>): void {
    Object.assign(mirror, change)
  }

  // A survey that is taken up after a crash needs its operator at once.
  watch(
    () => mirror.conduct !== null,
    (isConducted) => isConducted && showView('fly'),
  )
  onStation('fleetChanged', apply)
  onStation('fleetChanged', notePulse)
  onStation('flightChanged', apply)
  onConnected(() => attempt(() => Promise.all([station.getFleet().then(apply), station.getFlight().then(apply)])))

  return { ...toRefs(mirror), chosenId, plan, uav, selected, rankedAlerts, estimatedBatteryOf }
})

/** What is shown of this vehicle may no longer be true. */
export function isStale(vehicle: Shown): boolean {
  return vehicle.ageMs >= STALE_AFTER_MS || (isLive(vehicle) && isStationSilent.value)
}

export function isLive(vehicle: Shown): vehicle is VehicleStatus {
  return 'linkId' in vehicle
}

export function isPositionStale(vehicle: Shown): boolean {
  return isStale(vehicle) || (vehicle.positionAgeMs ?? 0) >= STALE_AFTER_MS
}
