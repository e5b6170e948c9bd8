<script setup lang="ts">
import { useText } from '../../../i18n/text'
import UiNotice from '../../../ui/UiNotice.vue'
import type { Gaps } from './use-gaps'

defineProps<{ gaps: Gaps }>()
const t = useText()
</script>

<template>
  <UiNotice v-if="gaps.first?.variable" tone="warning" class="mx-2.5 mt-1">
    <div class="flex flex-wrap gap-x-3">
      <span class="grow">
        {{ t('composer.gap.notice', { name: t(`composer.variables.${gaps.first.variable}`) }) }}
      </span>
      <button type="button" class="font-medium hover:underline" @click="gaps.select">
        {{ t('composer.gap.fill') }}
      </button>
      <button type="button" class="font-medium hover:underline" @click="gaps.keep">
        {{ t('composer.gap.keep') }}
      </button>
    </div>
  </UiNotice>
</template>
