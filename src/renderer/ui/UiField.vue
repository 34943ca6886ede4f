<script setup lang="ts">
import { useId, useTemplateRef, watch } from 'vue'

// The frame round one control. The slot's `control` holds the attributes that tie the control to its label and note.
const { problem } = defineProps<{
  label: string
  hint?: string
  problem?: string
  warning?: string
  unlabelled?: boolean
}>()
const id = useId()
const note = useTemplateRef('note')

// Neither a problem nor a warning is left inside a closed fold.
watch(note, () => {
  note.value?.closest('details')?.setAttribute('open', '')
  if (problem) note.value?.scrollIntoView({ block: 'nearest' })
})
</script>

<template>
  <div class="field">
    <label :for="id" class="caption truncate" :class="{ unseen: unlabelled }">{{ label }}</label>
    <div class="box" :class="{ invalid: problem, questioned: warning }">
      <slot :control="{ id, 'aria-invalid': !!problem, 'aria-describedby': `${id}-note` }" />
    </div>
    <p v-if="problem" :id="`${id}-note`" ref="note" class="caption problem" role="alert">{{ problem }}</p>
    <p v-else-if="warning" :id="`${id}-note`" ref="note" class="caption warning" role="status">{{ warning }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="caption">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  gap: 3px;
}
.box {
  position: relative;
  display: flex;
  align-items: center;
  height: 34px;
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
  background: var(--surface);
}
.box.questioned {
  border-color: var(--warning);
}
.box:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
.box.invalid {
  outline: 2px solid var(--danger);
  outline-offset: -1px;
}
.box > :slotted(:is(input, select)) {
  flex: 1;
  width: 100%;
  height: 100%;
  padding: 0 9px;
  border: 0;
  border-radius: inherit;
  outline: 0;
  background: inherit;
  text-overflow: ellipsis;
}
.warning {
  color: var(--warning);
  font-weight: 550;
}
.problem {
  color: var(--danger);
  font-weight: 550;
  scroll-margin: 12px;
}
</style>
