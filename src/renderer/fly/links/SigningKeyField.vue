<script setup lang="ts">
import UiField from '../../ui/UiField.vue'

const key = defineModel<string>({ required: true })
</script>

<template>
  <UiField v-slot="{ control }" label="Signing key" hint="A passphrase or 64 hex digits. It is never saved.">
    <input v-model="key" v-bind="control" type="password" autocomplete="off" />
  </UiField>
</template>
