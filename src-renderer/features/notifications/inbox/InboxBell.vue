<script setup lang="ts">
import { Bell } from '@lucide/vue'
import { ref } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { RECENT_SIZE } from '#shared/notifications/inbox-bridge'
import { useText } from '../../../i18n/text'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import UiFailure from '../../../ui/UiFailure.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiPopover from '../../../ui/UiPopover.vue'
import InboxLine from './InboxLine.vue'
import { useInbox, type ShownItem } from './use-inbox'
import { useOpenTicket } from './use-open-ticket'

const BADGE_LIMIT = 99

const t = useText()
const router = useRouter()
const { items, unread, problems, markRead, markAllRead } = useInbox(RECENT_SIZE)
const openTicket = useOpenTicket()
const isOpen = ref(false)

async function follow(item: ShownItem): Promise<void> {
  isOpen.value = false
  await markRead(item)
  if (item.ticketPlace) await openTicket(item)
  else await router.push({ name: 'inbox', query: { open: item.id } })
}

/** The panel itself, since its first button would mark everything as read on a second Enter. */
function focusPanel(event: Event): void {
  event.preventDefault()
  if (event.target instanceof HTMLElement) event.target.focus()
}
</script>

<template>
  <div class="relative shrink-0">
    <UiPopover v-model:open="isOpen" class="w-96 overflow-hidden" @open-auto-focus="focusPanel">
      <template #trigger>
        <UiIconButton
          :icon="Bell"
          :label="unread > 0 ? t('inbox.bell', { count: unread }) : t('inbox.title')"
        />
      </template>
      <div class="pane-header h-11 pr-2">
        <h2 class="grow font-semibold">{{ t('inbox.title') }}</h2>
        <UiButton tone="quiet" :disabled="unread === 0" @click="markAllRead">
          {{ t('inbox.markAllRead') }}
        </UiButton>
      </div>
      <UiFailure v-if="problems.length > 0" :problems />
      <UiEmpty
        v-else-if="items.length === 0"
        :icon="Bell"
        :title="t('inbox.empty.title')"
        :hint="t('inbox.empty.hint')"
      />
      <ul v-else class="divide-y overflow-y-auto">
        <li v-for="item in items" :key="item.id">
          <InboxLine :item @click="follow(item)" />
        </li>
      </ul>
      <RouterLink
        :to="{ name: 'inbox' }"
        class="shrink-0 border-t py-2.5 text-center font-medium text-accent outline-offset-[-2px] hover:bg-hover"
        @click="isOpen = false"
      >
        {{ t('inbox.seeAll') }}
      </RouterLink>
    </UiPopover>
    <span
      v-if="unread > 0"
      aria-hidden="true"
      class="pointer-events-none absolute -top-0.5 -right-1 h-4 min-w-4 rounded-full bg-accent px-1 text-center text-[10px] leading-4 font-semibold text-page tabular-nums"
    >
      {{ unread > BADGE_LIMIT ? t('inbox.overflow', { limit: BADGE_LIMIT }) : unread }}
    </span>
  </div>
</template>
