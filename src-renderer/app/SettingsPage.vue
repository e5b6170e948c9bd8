<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink, useRoute } from 'vue-router'
import { tagKinds } from '#shared/tags/tag'
import AccountSettings from '../features/accounts/AccountSettings.vue'
import CompanySettings from '../features/companies/CompanySettings.vue'
import MailSettings from '../features/notifications/inbox/MailSettings.vue'
import AppearanceSettings from '../features/preferences/AppearanceSettings.vue'
import SyncSettings from '../features/sync/SyncSettings.vue'
import TagSettings from '../features/tags/TagSettings.vue'
import WidgetSettings from '../features/widget/WidgetSettings.vue'
import { useText } from '../i18n/text'
import UiPageHeader from '../ui/UiPageHeader.vue'

const t = useText()
const route = useRoute()
const tabs = [
  { name: 'general', path: '/settings' },
  { name: 'widget', path: '/settings/widget' },
] as const
const current = computed(() => (route.params.tab === 'widget' ? 'widget' : 'general'))
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('settings.title')">
      <template #after>
        <div role="group" :aria-label="t('settings.title')" class="ml-3.5 flex">
          <RouterLink
            v-for="{ name, path } in tabs"
            :key="name"
            :to="path"
            :aria-current="name === current ? 'page' : 'false'"
            :class="name === current ? 'font-medium text-accent' : 'text-muted hover:text-text'"
            class="rounded-sm px-2.5 py-1"
          >
            {{ t(`app.settingsTabs.${name}`) }}
          </RouterLink>
        </div>
      </template>
    </UiPageHeader>
    <div :key="current" class="overflow-y-auto">
      <WidgetSettings v-if="current === 'widget'" class="mx-auto max-w-2xl p-6 pb-12" />
      <div v-else class="mx-auto flex max-w-2xl flex-col gap-8 p-6 pb-12">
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
