<script setup lang="ts">
import { computed } from 'vue'
import { RECIPIENTS_PER_PAGE } from '#shared/statistics/recipients'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import UiPager from '../../ui/UiPager.vue'
import PageLink from '../companies/PageLink.vue'
import { useRecipients } from './use-recipients'

const { broadcastId, read, size } = defineProps<{
  broadcastId: string
  read: boolean
  /** As last counted. The list itself is newer. */
  size: number
}>()
const t = useText()
const describe = useProblemText()
const formats = useFormats()
const { shown, problems, turnTo } = useRecipients({ broadcastId, read })

const total = computed(() => {
  const { number = 1, recipients = [], next = null } = shown.value ?? {}
  const seen = (number - 1) * RECIPIENTS_PER_PAGE + recipients.length
  return next === null ? seen : Math.max(size, seen + 1)
})
const rows = computed(() =>
  shown.value?.recipients.map(({ contact, received_at: receivedAt, read_at: readAt }) => ({
    id: contact?.id,
    name: contact?.name ?? contact?.email ?? contact?.external_id ?? t('tickets.anonymous'),
    email: contact?.name && contact.email,
    time: t(`statistics.recipients.${readAt ? 'readAt' : 'receivedAt'}`, {
      time: formats.value.moment(Date.parse(readAt ?? receivedAt)),
    }),
  })),
)
</script>

<template>
  <div class="-mx-4 -mb-4 flex h-[60vh] min-h-0 flex-col border-t">
    <div v-if="problems.length > 0" class="flex flex-col items-end gap-3 p-4">
      <UiNotice tone="danger" class="w-full">{{ describe(problems) }}</UiNotice>
      <UiButton @click="turnTo()">{{ t('statistics.recipients.retry') }}</UiButton>
    </div>
    <p v-else-if="!shown || total === 0" role="status" class="m-auto text-muted">
      {{ t(`statistics.recipients.${shown ? 'none' : 'loading'}`) }}
    </p>
    <template v-else>
      <ul :key="shown.number" tabindex="0" class="grow overflow-y-auto py-1 -outline-offset-2">
        <li v-for="(row, index) in rows" :key="index" class="flex h-8 items-center gap-2 px-4">
          <PageLink
            v-if="row.id"
            :to="{ name: 'contacts', params: { id: row.id } }"
            class="truncate font-medium"
            link-class="hover:underline"
          >
            {{ row.name }}
          </PageLink>
          <span v-else>{{ t('statistics.recipients.unnamed') }}</span>
          <span class="flex-1 truncate text-muted">{{ row.email }}</span>
          <span class="shrink-0 text-xs text-muted">{{ row.time }}</span>
        </li>
      </ul>
      <UiPager :page="shown.number" :size="RECIPIENTS_PER_PAGE" :total @turn="turnTo" />
    </template>
  </div>
</template>
