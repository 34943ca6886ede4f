<script setup lang="ts">
import type { Bar } from './lanes'

defineProps<{ kind: Bar['kind'] }>()
</script>

<template>
  <span :class="kind" :style="{ '--colour': `var(--${kind === 'wait' ? 'no-fly' : kind})` }" />
</template>

<style scoped>
/* Each kind has a height or a pattern of its own, for readers who cannot tell the colours apart. */
span {
  min-width: 1px;
  height: 100%;
  background: var(--colour);
}
.fixed-wing {
  background: linear-gradient(var(--colour) 42%, #fff9 42% 58%, var(--colour) 58%);
}
.charge {
  background: repeating-linear-gradient(135deg, var(--colour) 0 2px, transparent 2px 5px)
    color-mix(in srgb, var(--colour) 30%, var(--surface));
}
.wait {
  background: repeating-linear-gradient(var(--colour) 0 2px, var(--surface) 2px 4px);
}
.drive {
  height: 50%;
}
</style>
