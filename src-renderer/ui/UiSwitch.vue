<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui'

defineProps<{ label: string }>()
const isOn = defineModel<boolean>({ required: true })
</script>

<template>
  <SwitchRoot
    v-model="isOn"
    :aria-label="label"
    class="h-[18px] w-8 shrink-0 rounded-full bg-edge p-0.5 transition-colors disabled:opacity-50 data-[state=checked]:bg-accent"
  >
    <SwitchThumb
      class="block size-3.5 rounded-full bg-page transition-transform data-[state=checked]:translate-x-3.5"
    />
  </SwitchRoot>
</template>
