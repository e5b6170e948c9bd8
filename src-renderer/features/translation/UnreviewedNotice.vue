<script setup lang="ts">
import { computed } from 'vue'
import type { Wording } from '#shared/notifications/wording'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiNotice from '../../ui/UiNotice.vue'

const { wordings } = defineProps<{ wordings: readonly Wording[] }>()
const t = useText()
const formats = useFormats()
const languages = computed(() =>
  wordings
    .filter(({ unreviewed }) => unreviewed?.length)
    .map(({ locale }) => formats.value.language(locale))
    .join(', '),
)
</script>

<template>
  <UiNotice v-if="languages" tone="warning">
    {{ t('translation.fill.beforeSending', { languages }) }}
  </UiNotice>
</template>
