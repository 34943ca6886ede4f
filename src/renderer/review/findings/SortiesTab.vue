<script setup lang="ts">
import { Route } from '@lucide/vue'
import { sumBy } from '@shared/collections'
import type { ReviewedLog } from '@shared/review'
import { computed } from 'vue'
import { useFiles } from '../../plan/files/store'
import { station } from '../../station'
import { formatCount, formatDistance, formatDuration, formatPercent } from '../../ui/format'
import { attempt } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiFigure from '../../ui/UiFigure.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { showView } from '../../view'
import SortieCard from './SortieCard.vue'

const { log } = defineProps<{ log: ReviewedLog }>()
const files = useFiles()

/** Rounded down, so that a gap never reads as 100%. */
const covered = computed(() => log.coverage && formatPercent(Math.floor(1000 * log.coverage.fraction + 1e-6) / 1000, 1))

function planGaps(): Promise<void> {
  return files.replace(() => attempt(() => station.planGaps().then(() => showView('plan'))))
}
</script>

<template>
  <div class="stack top">
    <UiNotice v-if="log.damage.length > 0" tone="warning" title="Not all of it could be read">
      <p v-for="text in log.damage" :key="text">{{ text }}</p>
    </UiNotice>
    <div class="figures">
      <UiFigure label="In the air" :value="formatDuration(sumBy(log.sorties, ({ durationS }) => durationS))" />
      <UiFigure label="Flown" :value="formatDistance(sumBy(log.sorties, ({ distanceM }) => distanceM))" />
      <UiFigure v-if="covered" label="Strips covered" :value="covered" />
    </div>
    <p v-if="log.isSpedUp" class="caption">A simulator, faster than real time. Times are its own.</p>
    <p v-if="log.coverage?.by === 'track'" class="caption">
      The log reports no photos, so that is only ground flown over.
    </p>
    <UiButton v-if="log.coverage?.gaps.length" :icon="Route" @click="planGaps">
      Plan a flight over {{ log.coverage.gaps.length > 1 ? formatCount(log.coverage.gaps.length, 'gap') : 'the gap' }}
    </UiButton>
    <p v-if="log.sorties.length === 0" class="caption">Nothing flew in this log.</p>
    <p v-else-if="!log.against" class="caption">
      It follows no plan at hand. To compare, open the project that was flown, and then this log again.
    </p>
  </div>
  <ol aria-label="Flown sorties">
    <SortieCard v-for="(sortie, index) in log.sorties" :key="index" :sortie :index />
  </ol>
</template>

<style scoped>
.top {
  padding: 12px 16px;
}
.figures {
  display: grid;
  grid-template-columns: 1.2fr 1fr 1fr;
}
</style>
