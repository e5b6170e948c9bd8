<script setup lang="ts">
import { ref } from 'vue'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from '../companies/desk'
import PasswordDialog from './PasswordDialog.vue'

const t = useText()
const desk = useDesk()
const isDemo = desk.account.server.kind === 'demo'
const isChanging = ref(false)
</script>

<template>
  <UiSection :title="t('accounts.password')">
    <UiSetting
      :title="desk.account.user.email"
      :hint="t(isDemo ? 'profile.password.demo' : 'profile.password.hint')"
    >
      <UiButton v-if="!isDemo" :disabled="!desk.isOnline" @click="isChanging = true">
        {{ t('profile.password.change') }}
      </UiButton>
    </UiSetting>
  </UiSection>
  <PasswordDialog v-if="isChanging" @close="isChanging = false" />
</template>
