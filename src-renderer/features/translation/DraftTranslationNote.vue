<script setup lang="ts">
import { useText } from '../../i18n/text'
import type { DraftTranslation } from './use-draft-translation'

defineProps<{ translation: DraftTranslation }>()
const t = useText()
</script>

<template>
  <p v-if="translation.translator.failure" role="alert" class="px-3 pt-1.5 text-xs text-danger">
    {{ translation.translator.failure }}
  </p>
  <p v-if="translation.translator.isWorking" role="status" class="px-3 pt-1.5 text-xs text-muted">
    {{ t('translation.working') }}
  </p>
  <p v-else-if="translation.isTranslated" class="flex flex-wrap gap-x-2 px-3 pt-1.5 text-xs">
    <span role="status" class="text-warning">{{ t('translation.draft.translated') }}</span>
    <button
      type="button"
      class="font-medium text-accent hover:underline"
      @click="translation.restore"
    >
      {{ t('translation.draft.restore') }}
    </button>
  </p>
</template>
