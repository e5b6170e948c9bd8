<script setup lang="ts">
import { UserX } from '@lucide/vue'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import ContactProfile from './ContactProfile.vue'
import { useContactRoute } from './use-contact-route'

const { id } = defineProps<{ id: string }>()
const t = useText()
const { go } = useContactRoute()
const { data: detail, problems } = useQuery('contacts.detail', () => ({ id }))
</script>

<template>
  <aside :aria-label="t('tickets.contact.title')" class="flex min-w-0 flex-col">
    <UiFailure v-if="problems.length > 0" :problems />
    <ContactProfile
      v-else-if="detail"
      :key="detail.contact.id"
      :detail
      @close="go({ id: undefined })"
    />
    <UiEmpty
      v-else-if="detail === null"
      :icon="UserX"
      :title="t('contacts.missing')"
      :hint="t('tickets.missingHint')"
    >
      <UiButton @click="go({ id: undefined })">{{ t('app.close') }}</UiButton>
    </UiEmpty>
  </aside>
</template>
