<script setup lang="ts">
import { useFormats } from '../i18n/use-formats'

const { as = 'moment' } = defineProps<{ at: number; as?: 'moment' | 'age' | 'day' }>()
const formats = useFormats()
</script>

<template>
  <time :title="formats.full(at)" class="shrink-0 text-xs whitespace-nowrap text-muted">
    {{ formats[as](at) }}
  </time>
</template>
