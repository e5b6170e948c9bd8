<script setup lang="ts">
import { enumOptions } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { usePreference } from './use-preference'

const t = useText()
const theme = usePreference('theme')
</script>

<template>
  <UiSection :title="t('settings.appearance')">
    <UiSelect v-model="theme" :label="t('settings.theme')" :options="enumOptions(t, 'theme')" />
  </UiSection>
</template>
