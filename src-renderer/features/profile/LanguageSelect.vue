<script setup lang="ts">
import { computed } from 'vue'
import { ownNameOf } from '#shared/i18n/locales'
import { useCore } from '../../bridge/core'
import { languages } from '../../i18n/catalogs'
import { useText } from '../../i18n/text'
import { useLanguage } from '../../i18n/use-language'
import { useToasts } from '../../ui/toasts'
import UiSelect from '../../ui/UiSelect.vue'

defineProps<{ bare?: boolean }>()

const t = useText()
const core = useCore()
const toasts = useToasts()
const { language } = useLanguage()

const options = languages.map((value) => ({ value, label: ownNameOf(value) }))
const chosen = computed({
  get: () => language.value,
  set: (locale) => void toasts.attempt(core.command('language.choose', { locale })),
})
</script>

<template>
  <div class="min-w-0">
    <UiSelect
      v-model="chosen"
      :label="t('profile.language.label')"
      :options
      :layout="bare ? 'bare' : 'row'"
    />
    <p v-if="!bare" class="mt-1 text-xs text-muted">{{ t('profile.language.reach') }}</p>
  </div>
</template>
