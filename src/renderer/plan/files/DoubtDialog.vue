<script setup lang="ts">
import { ALL_LAYERS, readingSchema, type Reading } from '@shared/files'
import type { LatLon } from '@shared/geo/earth'
import { ref } from 'vue'
import { useGlobe } from '../../globe/store'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiInput from '../../ui/UiInput.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiPlace from '../../ui/UiPlace.vue'
import UiSelect from '../../ui/UiSelect.vue'
import type { Question } from './store'

const { question } = defineProps<{ question: Question }>()
const emit = defineEmits<{ close: [] }>()

const TITLES = {
  crs: 'Which coordinate system is it in?',
  axisOrder: 'Which coordinate comes first?',
  heightUnit: 'Which unit are the heights in?',
  origin: 'Where should it lie?',
  zoneRadius: 'How far round each point?',
  layer: 'Which layer?',
  closeLines: 'Does this line go round a field?',
}

const crs = ref('')
const origin = ref<LatLon>()
const radiusM = ref<number>()
const layer = ref(question.layers?.[0] ?? ALL_LAYERS)
const layers = [
  ...(question.layers ?? []).map((name) => ({ value: name, label: name })),
  { value: ALL_LAYERS, label: 'All of them' },
]
const globe = useGlobe()
const [north, east] = question.cause.includes('northing') ? ['Northing', 'Easting'] : ['Latitude', 'Longitude']

function checkRadius(metres: number): string | undefined {
  return readingSchema.safeParse({ zoneRadius: metres }).success ? undefined : 'Enter a radius above 0, up to 100 km'
}

function answer(reading: Reading): void {
  emit('close')
  void question.answer(reading)
}
</script>

<template>
  <UiDialog :title="TITLES[question.about]" @close="$emit('close')">
    <p>{{ question.cause }}</p>
    <UiInput
      v-if="question.about === 'crs'"
      v-model="crs"
      label="Coordinate system"
      hint="An EPSG code such as EPSG:25833, WKT, or a PROJ string"
    />
    <UiPlace
      v-if="question.about === 'origin'"
      v-model="origin"
      optional
      placeholder="Latitude, longitude"
      label="Origin, with x to its east and y to its north"
    />
    <UiNumber
      v-if="question.about === 'zoneRadius'"
      v-model="radiusM"
      label="Radius"
      unit="m"
      :check="checkRadius"
      @keyup.enter="radiusM && answer({ zoneRadius: radiusM })"
    />
    <UiSelect v-if="question.about === 'layer'" v-model="layer" label="Layer" :options="layers" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <template v-if="question.about === 'axisOrder'">
        <UiButton @click="answer({ axisOrder: 'lat-lon' })">{{ north }} first</UiButton>
        <UiButton @click="answer({ axisOrder: 'lon-lat' })">{{ east }} first</UiButton>
      </template>
      <template v-else-if="question.about === 'heightUnit'">
        <UiButton @click="answer({ heightUnit: 'm' })">Metres</UiButton>
        <UiButton @click="answer({ heightUnit: 'ft' })">Feet</UiButton>
      </template>
      <template v-else-if="question.about === 'origin'">
        <UiButton @click="answer({ origin: globe.viewpoint.centre })">Use the middle of the map</UiButton>
        <UiButton variant="primary" @click="origin && answer({ origin })">Place it</UiButton>
      </template>
      <UiButton
        v-else-if="question.about === 'zoneRadius'"
        variant="primary"
        @click="radiusM && answer({ zoneRadius: radiusM })"
      >
        Make circles
      </UiButton>
      <UiButton v-else-if="question.about === 'closeLines'" @click="answer({ closeLines: true })"
        >Join its ends</UiButton
      >
      <UiButton v-else-if="question.about === 'layer'" variant="primary" @click="answer({ layer })">Read it</UiButton>
      <UiButton v-else variant="primary" @click="answer({ crs: crs.trim() || undefined })">Read the file</UiButton>
    </template>
  </UiDialog>
</template>
