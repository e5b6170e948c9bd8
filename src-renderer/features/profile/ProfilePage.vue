<script setup lang="ts">
import { useText } from '../../i18n/text'
import UiColumn from '../../ui/UiColumn.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import DefaultPageSelect from './DefaultPageSelect.vue'
import LanguageSelect from './LanguageSelect.vue'
import ProfileForm from './ProfileForm.vue'

const t = useText()
const desk = useDesk()
</script>

<template>
  <UiColumn>
    <ServerNotice />
    <UiSection
      v-if="desk.account.user.state === 'active'"
      :title="t('profile.details.title')"
      :hint="t('profile.details.hint', { email: desk.account.user.email })"
    >
      <ProfileForm class="py-4!" />
    </UiSection>
    <UiSection :title="t('profile.preferences')">
      <LanguageSelect />
      <DefaultPageSelect v-if="desk.me && !desk.block" />
    </UiSection>
  </UiColumn>
</template>
