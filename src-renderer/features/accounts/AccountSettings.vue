<script setup lang="ts">
import { ref } from 'vue'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from '../companies/desk'
import SignOutDialog from './SignOutDialog.vue'

const t = useText()
const desk = useDesk()
const { server } = desk.account
const { data: state } = useQuery('account.state', null)
const isLeaving = ref(false)
</script>

<template>
  <UiSection :title="t('accounts.title')">
    <UiSetting :title="desk.account.user.name" :hint="desk.account.user.email">
      <UiButton @click="isLeaving = true">
        {{ t(server.kind === 'demo' ? 'accounts.leaveDemo.title' : 'accounts.signOut.title') }}
      </UiButton>
      <SignOutDialog v-model:open="isLeaving" />
    </UiSetting>
    <UiSetting
      :title="t('accounts.server.title')"
      :hint="server.kind === 'remote' ? server.url : t(`accounts.server.${server.kind}`)"
    />
    <UiSetting
      v-if="state"
      :title="t('accounts.token.title')"
      :hint="t(`accounts.token.${state.tokenProtection}`)"
    />
  </UiSection>
</template>
