<script setup lang="ts">
import { isDesktopApp } from '../../bridge/transport'
import UiColumn from '../../ui/UiColumn.vue'
import AccountSettings from '../accounts/AccountSettings.vue'
import NotificationSettings from '../desktop/NotificationSettings.vue'
import SyncSettings from '../sync/SyncSettings.vue'
import AppearanceSettings from './AppearanceSettings.vue'
</script>

<template>
  <UiColumn>
    <AppearanceSettings />
    <NotificationSettings v-if="isDesktopApp()" />
    <SyncSettings />
    <AccountSettings />
  </UiColumn>
</template>
