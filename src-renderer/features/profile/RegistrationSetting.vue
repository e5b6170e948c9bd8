<script setup lang="ts">
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useProblemText, useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiNotice from '../../ui/UiNotice.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const describe = useProblemText()
const toasts = useToasts()
const options = useServer('signIn.options', {})
</script>

<template>
  <UiSection :title="t('profile.registration.title')">
    <UiSetting :title="t('profile.registration.label')" :hint="t('profile.registration.hint')">
      <UiSwitch
        v-if="options.data"
        :model-value="options.data.registration_open"
        :label="t('profile.registration.label')"
        :disabled="!desk.isOnline"
        @update:model-value="toasts.attempt(core.call('registration.set', { open: $event }))"
      />
    </UiSetting>
    <div v-if="options.problems.length > 0">
      <UiNotice tone="danger">{{ describe(options.problems) }}</UiNotice>
    </div>
    <div v-else-if="options.data?.registration_open && !options.data.sends_mail">
      <UiNotice tone="warning">{{ t('profile.registration.noMail') }}</UiNotice>
    </div>
  </UiSection>
</template>
