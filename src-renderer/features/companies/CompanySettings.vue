<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Company } from '#shared/companies/company'
import { useCore } from '../../bridge/core'
import { COUNTRIES, LANGUAGES, namedOptions, timeZoneOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from './desk'
import LogoSetting from './LogoSetting.vue'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()

const name = ref('')
watch(
  () => desk.companyName,
  (saved) => (name.value = saved),
  { immediate: true },
)

const countries = computed(() => [
  { value: '', label: t('settings.company.noCountry') },
  ...namedOptions(COUNTRIES, formats.value.country, [desk.company?.country ?? undefined]),
])

type Changes = Partial<Pick<Company, 'name' | 'country' | 'timeZone' | 'defaultLocale'>>

function save(changes: Changes): void {
  void toasts.attempt(
    core.mutate('company.update', { companyId: desk.account.company.id, ...changes }),
  )
}
</script>

<template>
  <UiSection :title="t('settings.company.title')">
    <UiSetting :title="t('settings.company.name')" :hint="t('settings.company.nameHint')">
      <input
        v-model="name"
        dir="auto"
        maxlength="100"
        class="control w-44! shrink-0"
        :aria-label="t('accounts.companyName')"
        @change="save({ name })"
      />
    </UiSetting>
    <LogoSetting />
    <UiSetting :title="t('settings.company.country')" :hint="t('settings.company.countryHint')">
      <UiSelect
        layout="bare"
        :label="t('settings.company.country')"
        :options="countries"
        :model-value="desk.company?.country ?? ''"
        @update:model-value="save({ country: $event || null })"
      />
    </UiSetting>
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
</template>
