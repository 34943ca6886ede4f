<script setup lang="ts">
import { computed } from 'vue'

const { value } = defineProps<{ label: string; value: string; size?: 'large' }>()

/** Digits at the odd indices, units between them. */
const parts = computed(() => value.split(/(-?\d[\d.,:]*)/))
</script>

<template>
  <dl :class="size">
    <dt class="caption truncate">{{ label }}</dt>
    <dd>
      <span v-for="(part, index) in parts" :key="index" :class="{ unit: parts.length > 1 && index % 2 === 0 }">{{
        part
      }}</span>
    </dd>
  </dl>
</template>

<style scoped>
dd {
  font-size: 18px;
  font-variant-numeric: tabular-nums;
  font-weight: 650;
  letter-spacing: -0.02em;
  line-height: 1.25;
  white-space: nowrap;
}
.large dd {
  font-size: 34px;
  line-height: 1.1;
}
.unit {
  font-size: max(13px, 0.55em);
  font-weight: 550;
  letter-spacing: 0;
}
</style>
