<script setup lang="ts">
import { useCore } from '../../bridge/core'
import { LANGUAGES, namedOptions, timeZoneOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from './desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()

function save(changes: { timeZone: string } | { defaultLocale: string }): void {
  void toasts.attempt(
    core.mutate('company.update', { companyId: desk.account.company.id, ...changes }),
  )
}
</script>

<template>
  <fieldset :disabled="!desk.can('settings.company')" class="min-w-0">
    <UiSection :title="t('settings.company.title')">
      <UiSetting :title="t('settings.company.timeZone')" :hint="t('settings.company.timeZoneHint')">
        <UiSelect
          layout="bare"
          :label="t('settings.company.timeZone')"
          :options="timeZoneOptions(desk.timeZone)"
          :model-value="desk.timeZone"
          @update:model-value="save({ timeZone: $event })"
        />
      </UiSetting>
      <UiSetting :title="t('settings.company.language')" :hint="t('settings.company.languageHint')">
        <UiSelect
          layout="bare"
          :label="t('settings.company.language')"
          :options="namedOptions(LANGUAGES, formats.language, [desk.defaultLocale])"
          :model-value="desk.defaultLocale"
          @update:model-value="save({ defaultLocale: $event })"
        />
      </UiSetting>
    </UiSection>
  </fieldset>
</template>
