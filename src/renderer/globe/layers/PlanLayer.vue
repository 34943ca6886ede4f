<script setup lang="ts">
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Plan } from '@shared/plan/plan'
import { computed } from 'vue'
import PassArrows from '../markers/PassArrows.vue'
import RallyMarkers from '../markers/RallyMarkers.vue'
import StopMarkers from '../markers/StopMarkers.vue'
import GlobeLayer from './GlobeLayer.vue'
import { planShapes } from './plan'

const { plan, terrain, sortie, outdated } = defineProps<{
  plan: Plan
  terrain: TerrainGrid[]
  /** The sortie that stands out. */
  sortie?: number
  outdated?: boolean
  /** The pointer is busy with something else. */
  passive?: boolean
}>()
defineEmits<{ choose: [sortie: number] }>()

const FADED = 0.22

const whole = computed(() => planShapes(plan, terrain))
const chosen = computed(() => (sortie === undefined || outdated ? undefined : plan.sorties.at(sortie)))
const highlight = computed(() => (chosen.value ? planShapes(plan, terrain, sortie) : []))
</script>

<template>
  <GlobeLayer level="plan" :shapes="whole" :opacity="outdated || chosen ? FADED : 1" />
  <GlobeLayer level="highlight" :shapes="highlight" />
  <PassArrows v-if="chosen" :plan :terrain :sortie="chosen" />
  <RallyMarkers v-if="!outdated" :plan :sortie />
  <StopMarkers v-if="!outdated" :plan :sortie :passive @choose="$emit('choose', $event)" />
</template>
