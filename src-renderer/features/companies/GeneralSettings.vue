<script setup lang="ts">
import { tagKinds } from '#shared/tags/tag'
import UiColumn from '../../ui/UiColumn.vue'
import MailSettings from '../notifications/inbox/MailSettings.vue'
import TagSettings from '../tags/TagSettings.vue'
import TranslationSettings from '../translation/TranslationSettings.vue'
import CompanySettings from './CompanySettings.vue'
import DeletionSection from './DeletionSection.vue'
import { useDesk } from './desk'

const desk = useDesk()
</script>

<template>
  <UiColumn>
    <CompanySettings v-if="desk.can('settings.company')" />
    <template v-if="desk.can('settings.tags')">
      <TagSettings v-for="kind in tagKinds" :key="kind" :kind />
    </template>
    <MailSettings />
    <TranslationSettings v-if="desk.can('settings.company')" />
    <DeletionSection v-if="desk.isOwner" />
  </UiColumn>
</template>
