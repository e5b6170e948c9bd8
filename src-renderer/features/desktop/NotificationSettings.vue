<script setup lang="ts">
import { useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { usePreference } from '../preferences/use-preference'

const t = useText()
const isOn = usePreference('notifications')
</script>

<template>
  <UiSection :title="t('desktop.notifications.section')">
    <UiSetting :title="t('desktop.notifications.title')" :hint="t('desktop.notifications.hint')">
      <UiSwitch v-model="isOn" :label="t('desktop.notifications.title')" />
    </UiSetting>
  </UiSection>
</template>
