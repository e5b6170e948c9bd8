<script setup lang="ts">
import { ArrowRight, Bell, CheckCheck, ChevronDown, CloudOff } from '@lucide/vue'
import { INBOX_PAGE_SIZE } from '#shared/notifications/inbox-bridge'
import { useText } from '../../../i18n/text'
import { RichText } from '../../../ui/text/rich-text'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import UiFailure from '../../../ui/UiFailure.vue'
import UiPageHeader from '../../../ui/UiPageHeader.vue'
import UiPager from '../../../ui/UiPager.vue'
import UiTime from '../../../ui/UiTime.vue'
import CompanyOffers from '../../companies/CompanyOffers.vue'
import { useDesk } from '../../companies/desk'
import InboxLine from './InboxLine.vue'
import { useInbox, type ShownItem } from './use-inbox'
import { useInboxRoute } from './use-inbox-route'
import { useOpenTicket } from './use-open-ticket'

const t = useText()
const desk = useDesk()
const openTicket = useOpenTicket()
const { place, turnTo, expand } = useInboxRoute()
const { inbox, items, unread, problems, markRead, markAllRead } = useInbox(
  INBOX_PAGE_SIZE,
  () => place.value.page,
)
const isOpen = ({ id }: ShownItem) => place.value.open === id

async function toggle(item: ShownItem): Promise<void> {
  if (isOpen(item)) await expand()
  else await Promise.all([expand(item.id), markRead(item)])
}
</script>

<template>
  <section :aria-label="t('inbox.title')" class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('inbox.title')">
      <span v-if="unread > 0" class="mr-2.5 shrink-0 text-xs text-muted tabular-nums">
        {{ t('inbox.unreadCount', { count: unread }) }}
      </span>
      <UiButton :icon="CheckCheck" :disabled="unread === 0" @click="markAllRead">
        {{ t('inbox.markAllRead') }}
      </UiButton>
    </UiPageHeader>
    <p
      v-if="!desk.isOnline"
      class="flex items-center gap-2 border-b bg-sunken px-4 py-2 text-muted"
    >
      <CloudOff />{{ t('inbox.offline') }}
    </p>
    <div :key="inbox?.page" class="flex grow flex-col gap-4 overflow-y-auto p-4 *:shrink-0">
      <CompanyOffers v-if="desk.account.user.state === 'active'" />
      <UiFailure v-if="problems.length > 0" :problems />
      <UiEmpty
        v-else-if="inbox?.total === 0"
        :icon="Bell"
        :title="t('inbox.empty.title')"
        :hint="t('inbox.empty.hint')"
      />
      <ul
        v-else-if="inbox"
        class="mx-auto w-full max-w-2xl divide-y overflow-hidden rounded-lg border"
      >
        <li v-for="item in items" :key="item.id" :class="{ 'bg-sunken': isOpen(item) }">
          <InboxLine
            :item
            :unfolded="isOpen(item)"
            :aria-expanded="isOpen(item)"
            @click="toggle(item)"
          >
            <ChevronDown class="mt-0.5 text-muted" :class="{ 'rotate-180': isOpen(item) }" />
          </InboxLine>
          <div v-if="isOpen(item)" class="flex flex-col gap-3 pt-2 pr-4 pb-3.5 pl-8.5">
            <RichText v-if="item.body" :text="item.body" markdown class="text-ui!" />
            <div class="flex items-center gap-3">
              <UiButton v-if="item.ticketPlace" :icon="ArrowRight" @click="openTicket(item)">
                {{ t('inbox.openTicket') }}
              </UiButton>
              <UiTime :at="item.publishedAt" />
            </div>
          </div>
        </li>
      </ul>
    </div>
    <UiPager
      v-if="inbox?.total"
      :page="inbox.page"
      :size="INBOX_PAGE_SIZE"
      :total="inbox.total"
      @turn="turnTo"
    />
  </section>
</template>
