<script setup lang="ts">
import type { TrackPoint, VehicleStatus } from '@shared/fleet'
import { courseBetween, type Position } from '@shared/geo/earth'
import type { Project } from '@shared/project/project'
import { surveyPattern } from '@shared/survey/camera'
import { computed, shallowRef, watch } from 'vue'
import { aboveGround } from '../../globe/ground'
import type { DrawnPoint } from '../../globe/shapes'
import { onConnected, onStation, station } from '../../station'
import { attempt } from '../../ui/toasts'
import { useFly } from '../store'
import { follow } from './follow'
import LiveVehicle from './LiveVehicle.vue'
import { extended, type Trail } from './trail'
import { trailBeat } from './trail-beat'
import TrailPiece from './TrailPiece.vue'

// One vehicle on the map: its model, the path that it took, and the ground that it photographed.
const { vehicle, position, project } = defineProps<{ vehicle: VehicleStatus; position: Position; project: Project }>()
const fly = useFly()

const REDRAW_M = 3

const trail = shallowRef<Trail>([])
/** From the trail's last point to where the vehicle was at the last redraw. */
const lead = shallowRef<TrackPoint[]>([])
let unseen: TrackPoint[] = []

function redraw(): void {
  const hasMoved = lead.value.length === 0 || courseBetween(lead.value[1], position).distanceM > REDRAW_M
  if (unseen.length === 0 && !hasMoved) return
  if (unseen.length > 0) trail.value = extended(trail.value, unseen.splice(0))
  const here = { ...position, cameraOn: false }
  lead.value = [trail.value.at(-1)?.at(-1) ?? here, here]
}

async function fetchTrail(): Promise<void> {
  unseen = await station.getTrack(vehicle.id)
  trail.value = []
  redraw()
}

const groundM = computed(() => {
  const { home, heightM } = vehicle.telemetry
  return vehicle.kind === 'rover' ? undefined : Math.round(home?.altM ?? position.altM - (heightM ?? 0))
})

function drawn({ lat, lon, altM }: Position): DrawnPoint {
  if (groundM.value === undefined || vehicle.telemetry.airborne === false) return { lat, lon }
  return aboveGround({ lat, lon, altM }, project.site.terrain, [{ lat, lon, altM: groundM.value }])
}

const at = computed(() => drawn(position))
const piece = computed(() => ({
  terrain: project.site.terrain,
  groundM: groundM.value,
  spacingM: surveyPattern(project.settings).spacingM,
}))

onStation('trackExtended', (id, points) => id === vehicle.id && unseen.push(...points))
onConnected(() => attempt(fetchTrail))
watch(trailBeat, redraw)
follow(() => (vehicle.id === fly.selected?.id ? at.value : undefined))
</script>

<template>
  <TrailPiece v-for="(points, index) in trail" :key="index" :points v-bind="piece" />
  <TrailPiece :points="lead" v-bind="piece" />
  <LiveVehicle :vehicle :at :trail-end="lead[1] && drawn(lead[1])" />
</template>
