<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiTime from '../../ui/UiTime.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import AppealStatus from './AppealStatus.vue'

const { page } = defineProps<{ page: number }>()
const emit = defineEmits<{ turn: [page: number] }>()
const t = useText()
const appeals = useServer('appeals.list', () => ({ page }), ['inboxItem'])
</script>

<template>
  <ServerNotice :of="appeals" />
  <UiSection v-if="appeals.data" :title="t('operator.appeals.conversations')">
    <RouterLink
      v-for="appeal in appeals.data.data"
      :key="appeal.id"
      :to="{ name: 'appeals', params: { id: appeal.id } }"
      class="block outline-offset-[-2px] first:rounded-t-lg last:rounded-b-lg hover:bg-hover"
    >
      <span class="flex items-center gap-2">
        <bdi class="grow truncate font-medium">{{ appeal.title }}</bdi>
        <AppealStatus :status="appeal.status" />
        <UiTime :at="Date.parse(appeal.last_message_at)" as="age" />
      </span>
      <span dir="auto" class="block truncate text-muted">{{ appeal.preview }}</span>
    </RouterLink>
    <p v-if="appeals.data.data.length === 0" class="text-muted">{{ t('operator.appeals.none') }}</p>
    <div v-if="page > 1 || appeals.data.next_page" class="flex justify-end gap-2">
      <UiButton :disabled="page === 1" @click="emit('turn', page - 1)">
        {{ t('app.pager.previous') }}
      </UiButton>
      <UiButton :disabled="!appeals.data.next_page" @click="emit('turn', page + 1)">
        {{ t('app.pager.next') }}
      </UiButton>
    </div>
  </UiSection>
</template>
