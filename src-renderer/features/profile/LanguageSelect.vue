<script setup lang="ts">
import { computed, ref } from 'vue'
import { catalogLanguage, catalogLanguages } from '#shared/i18n/translate'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()

/** Each in its own words, for someone who cannot read the present one. */
const options = catalogLanguages.map((value) => {
  const name = new Intl.DisplayNames(value, { type: 'language' }).of(value) ?? value
  return { value, label: name.charAt(0).toLocaleUpperCase(value) + name.slice(1) }
})

const saving = ref<string>()
const language = computed({
  get: () => saving.value ?? catalogLanguage(desk.account.user.locale ?? ''),
  set: (locale) => void save(locale),
})

async function save(locale: string): Promise<void> {
  saving.value = locale
  await toasts.attempt(core.call('profile.setLanguage', { locale }))
  if (saving.value === locale) saving.value = undefined
}
</script>

<template>
  <fieldset :disabled="!desk.isOnline" class="min-w-0">
    <UiSelect v-model="language" :label="t('profile.language.label')" :options />
    <p class="mt-1 text-xs text-muted">{{ t('profile.language.hint') }}</p>
  </fieldset>
</template>
