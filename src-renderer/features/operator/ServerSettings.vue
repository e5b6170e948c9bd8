<script setup lang="ts">
import UiColumn from '../../ui/UiColumn.vue'
import BillingTerms from '../billing/BillingTerms.vue'
import MailSettings from '../notifications/inbox/MailSettings.vue'
import RegistrationSetting from '../profile/RegistrationSetting.vue'
import ServerNotice from '../sync/ServerNotice.vue'
</script>

<template>
  <UiColumn>
    <ServerNotice />
    <RegistrationSetting />
    <BillingTerms />
    <MailSettings />
  </UiColumn>
</template>
