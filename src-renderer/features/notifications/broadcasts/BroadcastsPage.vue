<script setup lang="ts">
import { Megaphone, Plus } from '@lucide/vue'
import { useRoute, useRouter } from 'vue-router'
import { EVERYONE } from '#shared/notifications/audience'
import { BROADCASTS_PER_PAGE } from '#shared/notifications/broadcast-bridge'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useShortcut } from '../../../ui/shortcuts'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import UiFailure from '../../../ui/UiFailure.vue'
import UiPageHeader from '../../../ui/UiPageHeader.vue'
import UiPager from '../../../ui/UiPager.vue'
import { useDesk } from '../../companies/desk'
import BroadcastRow from './BroadcastRow.vue'

const t = useText()
const desk = useDesk()
const route = useRoute()
const router = useRouter()
const { data: list, problems } = useQuery('broadcasts.page', () => ({
  page: Math.max(1, Math.trunc(Number(route.query.page)) || 1),
}))
// Loads the contacts into memory now, so that the composer's first count is already whole.
useQuery('audience.count', { audience: EVERYONE, senderEmail: null })

async function compose(): Promise<void> {
  await router.push({
    name: 'broadcast',
    params: { id: crypto.randomUUID() },
    query: { new: null },
  })
}
useShortcut('create', compose, { when: () => desk.can('broadcasts.compose') })
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('broadcasts.title')">
      <UiButton
        v-if="desk.can('broadcasts.compose')"
        :icon="Plus"
        tone="primary"
        shortcut="create"
        @click="compose"
      >
        {{ t('broadcasts.new') }}
      </UiButton>
    </UiPageHeader>
    <UiFailure v-if="problems.length > 0" :problems />
    <UiEmpty
      v-else-if="list?.total === 0"
      :icon="Megaphone"
      :title="t('broadcasts.empty')"
      :hint="t(desk.sync?.download ? 'broadcasts.downloading' : 'broadcasts.emptyHint')"
    />
    <template v-else-if="list">
      <div class="@container min-h-0 grow overflow-y-auto">
        <table class="w-full table-fixed">
          <thead class="border-b text-left text-xs text-muted">
            <tr class="*:h-8 *:px-2 *:font-medium">
              <th class="pl-4!">{{ t('broadcasts.columns.broadcast') }}</th>
              <th class="w-32 @max-xl:hidden">{{ t('broadcasts.type') }}</th>
              <th class="w-24 @max-2xl:hidden">{{ t('broadcasts.columns.sent') }}</th>
              <th class="w-24 text-right @max-3xl:hidden">{{ t('broadcasts.received') }}</th>
              <th class="w-52 pl-8! @max-4xl:hidden">{{ t('broadcasts.read') }}</th>
              <th class="w-36 pl-8!">{{ t('broadcasts.columns.state') }}</th>
            </tr>
          </thead>
          <tbody>
            <BroadcastRow v-for="item in list.items" :key="item.broadcast.id" v-bind="item" />
          </tbody>
        </table>
      </div>
      <UiPager
        v-if="list.total > BROADCASTS_PER_PAGE"
        :page="list.page"
        :size="BROADCASTS_PER_PAGE"
        :total="list.total"
        @turn="router.push({ query: { page: $event } })"
      />
    </template>
  </div>
</template>
