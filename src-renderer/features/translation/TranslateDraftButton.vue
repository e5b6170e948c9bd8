<script setup lang="ts">
import { Languages } from '@lucide/vue'
import { computed } from 'vue'
import { languageOf } from '#shared/i18n/locales'
import { namedOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiPicker from '../../ui/UiPicker.vue'
import type { DraftTranslation } from './use-draft-translation'

const { translation, contactLocale } = defineProps<{
  translation: DraftTranslation
  contactLocale: string | null
  disabled: boolean
}>()
const emit = defineEmits<{ chosen: [] }>()
const t = useText()
const formats = useFormats()

/** The customer's language comes first. The server finds the provider's nearest form of it. */
const options = computed(() => {
  const all = namedOptions(translation.targets, formats.value.language)
  const isOffered = all.some(({ value }) => languageOf(value) === languageOf(contactLocale ?? ''))
  if (!contactLocale || !isOffered) return all
  const label = formats.value.language(contactLocale)
  return [
    { value: contactLocale, label, note: t('translation.draft.customers') },
    ...all.filter(({ value }) => value !== contactLocale),
  ]
})

function choose([target]: readonly string[]): void {
  if (target) void translation.translate(target)
  // The picker holds the focus until it has closed.
  requestAnimationFrame(() => emit('chosen'))
}
</script>

<template>
  <UiPicker
    single
    :label="t('translation.draft.translate')"
    :options
    :model-value="[]"
    :open="translation.isChoosing"
    @update:open="translation.setChoosing"
    @update:model-value="choose"
  >
    <UiIconButton :icon="Languages" :label="t('translation.draft.translate')" :disabled />
  </UiPicker>
</template>
