<script setup lang="ts">
import type { Quota } from '#shared/translation/endpoints'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiMeter from '../../ui/UiMeter.vue'

defineProps<{ quota: Quota | null }>()
const t = useText()
const formats = useFormats()
</script>

<template>
  <span v-if="!quota" class="shrink-0 text-muted">{{ t('translation.settings.unreported') }}</span>
  <span v-else-if="!quota.limit" class="tabular-nums">{{ formats.number(quota.used) }}</span>
  <div v-else class="flex min-w-44 shrink-0 flex-col gap-1 text-right tabular-nums">
    <span :class="{ 'text-danger': quota.used >= quota.limit }">
      {{
        t('translation.settings.usedOf', {
          used: formats.number(quota.used),
          limit: formats.number(quota.limit),
        })
      }}
    </span>
    <UiMeter :share="Math.min(1, quota.used / quota.limit)" />
  </div>
</template>
