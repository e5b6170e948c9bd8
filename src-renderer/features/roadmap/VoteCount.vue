<script setup lang="ts">
import { ArrowBigUp } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'

const { votes } = defineProps<{ votes: number }>()
const t = useText()
const formats = useFormats()
const shown = computed(() => formats.value.number(votes))
const label = computed(() => t('votes.count', { count: votes, shown: shown.value }))
</script>

<template>
  <UiChip
    role="img"
    :icon="ArrowBigUp"
    :title="label"
    :aria-label="label"
    class="tabular-nums *:fill-current"
  >
    {{ shown }}
  </UiChip>
</template>
