<script setup lang="ts">
import { themes } from '#shared/preferences/bridge'
import { useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { usePreference } from './use-preference'

const t = useText()
const theme = usePreference('theme')
</script>

<template>
  <UiSection :title="t('settings.appearance')">
    <UiSelect
      v-model="theme"
      :label="t('settings.theme')"
      :options="themes.map((value) => ({ value, label: t(`settings.themes.${value}`) }))"
    />
  </UiSection>
</template>
