<script setup lang="ts">
const checked = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="row"><input v-model="checked" type="checkbox" /><slot /></label>
</template>

<style scoped>
label {
  min-height: 26px;
  cursor: pointer;
}
input {
  flex: none;
  width: 17px;
  height: 17px;
  accent-color: var(--accent);
  outline-offset: 1px;
}
</style>
