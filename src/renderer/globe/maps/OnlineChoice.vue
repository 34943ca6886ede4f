<script setup lang="ts">
import { ONLINE_SOURCES, onlineSourceSchema, type Maps, type OnlineSource } from '@shared/maps'
import { reactive, ref } from 'vue'
import { station } from '../../station'
import UiButton from '../../ui/UiButton.vue'
import UiInput from '../../ui/UiInput.vue'
import UiNotice from '../../ui/UiNotice.vue'
import UiSelect from '../../ui/UiSelect.vue'

const { online } = defineProps<{ online: Maps['online'] }>()
const emit = defineEmits<{ request: [request: Promise<unknown>] }>()

const [NONE, OWN] = ['None', 'Another tile server']
const OPTIONS = [NONE, ...ONLINE_SOURCES.map(({ name }) => name), OWN].map((name) => ({ value: name, label: name }))

const chosen = ref(online?.source.name ?? NONE)
const own = reactive<OnlineSource>({
  name: OWN,
  url: '',
  credit: '',
  maxZoom: 19,
  ...(online?.source.name === OWN && online.source),
})
const cleared = ref(false)

/** A server of the user's own is not asked until its address and its credit are both there. */
function apply(): void {
  const source = chosen.value === OWN ? own : ONLINE_SOURCES.find(({ name }) => name === chosen.value)
  emit('request', station.chooseOnlineMap(onlineSourceSchema.safeParse(source).data ?? null))
}

function problemWith(key: 'url' | 'credit'): (text: string) => string | undefined {
  return (text) => onlineSourceSchema.shape[key].safeParse(text).error?.issues[0].message
}

function clear(): void {
  emit(
    'request',
    station.clearMapCache().then(() => (cleared.value = true)),
  )
}
</script>

<template>
  <section class="stack" aria-label="Online">
    <header class="row">
      <h3 class="grow">Online</h3>
      <UiButton size="small" :disabled="cleared" @click="clear">
        {{ cleared ? 'Saved tiles deleted' : 'Delete saved tiles' }}
      </UiButton>
    </header>
    <UiSelect v-model="chosen" label="Source" :options="OPTIONS" @update:model-value="apply" />
    <template v-if="chosen === OWN">
      <UiInput
        v-model="own.url"
        label="Address"
        placeholder="https://tiles.example.org/{z}/{x}/{y}.png"
        :check="problemWith('url')"
        @update:model-value="apply"
      />
      <UiInput
        v-model="own.credit"
        label="Credit"
        hint="Shown on the map, as its licence asks"
        :check="problemWith('credit')"
        @update:model-value="apply"
      />
    </template>
    <UiNotice v-if="online?.problem" tone="warning">{{ online.problem }} Showing saved tiles only.</UiNotice>
    <p v-else-if="chosen === NONE" class="caption">Oxturn asks nothing of the network.</p>
    <p v-else class="caption">
      The server learns which places you look at. Tiles that you have seen are saved, and show again with no network.
    </p>
  </section>
</template>

<style scoped>
section {
  padding-top: 14px;
  border-top: 1px solid var(--border);
}
</style>
