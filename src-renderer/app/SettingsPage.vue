<script setup lang="ts">
import { tagKinds } from '#shared/tags/tag'
import AccountSettings from '../features/accounts/AccountSettings.vue'
import CompanySettings from '../features/companies/CompanySettings.vue'
import MailSettings from '../features/notifications/inbox/MailSettings.vue'
import AppearanceSettings from '../features/preferences/AppearanceSettings.vue'
import SyncSettings from '../features/sync/SyncSettings.vue'
import TagSettings from '../features/tags/TagSettings.vue'
import { useText } from '../i18n/text'
import UiPageHeader from '../ui/UiPageHeader.vue'

const t = useText()
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('settings.title')" />
    <div class="overflow-y-auto">
      <div class="mx-auto flex max-w-2xl flex-col gap-8 p-6 pb-12">
        <CompanySettings />
        <TagSettings v-for="kind in tagKinds" :key="kind" :kind />
        <MailSettings />
        <AppearanceSettings />
        <SyncSettings />
        <AccountSettings />
      </div>
    </div>
  </div>
</template>
