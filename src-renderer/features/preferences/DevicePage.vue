<script setup lang="ts">
import UiColumn from '../../ui/UiColumn.vue'
import AccountSettings from '../accounts/AccountSettings.vue'
import SyncSettings from '../sync/SyncSettings.vue'
import AppearanceSettings from './AppearanceSettings.vue'
</script>

<template>
  <UiColumn>
    <AppearanceSettings />
    <SyncSettings />
    <AccountSettings />
  </UiColumn>
</template>
