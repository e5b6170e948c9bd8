<script setup lang="ts">
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiMeter from '../../ui/UiMeter.vue'
import UiNotice from '../../ui/UiNotice.vue'
import type { LogLines } from './use-log-lines'

defineProps<{ lines: LogLines }>()
const t = useText()
const formats = useFormats()
const describe = useProblemText()
</script>

<template>
  <div class="mx-auto flex max-w-96 flex-col items-center gap-2 p-4 text-muted">
    <UiNotice v-if="lines.problems.length > 0" tone="danger">
      {{ describe(lines.problems) }}
    </UiNotice>
    <template v-if="lines.isReading">
      <p>{{ t('diagnostics.logs.reading', { share: formats.wholePercent(lines.shareRead) }) }}</p>
      <UiMeter :share="lines.shareRead" class="w-full" />
    </template>
    <p v-else-if="lines.isComplete">{{ t('diagnostics.logs.beginning') }}</p>
    <!-- One button for both, so that it keeps the focus. -->
    <UiButton
      v-if="lines.isReading || !lines.isComplete"
      class="text-text"
      @click="lines.isReading ? lines.stop() : lines.readOlder()"
    >
      {{ t(lines.isReading ? 'diagnostics.logs.stop' : 'diagnostics.logs.older') }}
    </UiButton>
  </div>
</template>
