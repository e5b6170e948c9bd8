<script setup lang="ts">
import { CheckCheck } from '@lucide/vue'
import { computed, ref } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import type { OutboxItem } from '#shared/outbox/bridge'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import { useDesk } from '../companies/desk'
import PageLink from '../companies/PageLink.vue'
import { refusedTexts } from '../notifications/broadcasts/message/refused-text'
import OutboxCard from './OutboxCard.vue'

const PAGE_SIZE = 50

const emit = defineEmits<{ leave: [] }>()
const t = useText()
const desk = useDesk()
const router = useRouter()
const formats = useFormats()
const limit = ref(PAGE_SIZE)
const { data: items, problems } = useQuery('outbox.list', () => ({ limit: limit.value }))

const groups = computed(() => {
  const all = items.value ?? []
  const sorted = [
    { name: 'stuck', members: all.filter(({ state }) => state !== 'pending') },
    { name: 'pending', members: all.filter(({ state }) => state === 'pending') },
  ] as const
  return sorted
    .filter(({ members }) => members.length > 0)
    .map(({ name, members }) => ({
      name,
      members,
      left: members.length < limit.value ? 0 : (desk.sync?.[name] ?? 0) - members.length,
    }))
})

/** `new` opens it even if it has been deleted, so that the text has somewhere to go. */
async function openInComposer({ subjectId }: OutboxItem): Promise<void> {
  emit('leave')
  await router.push({ name: 'broadcast', params: { id: subjectId }, query: { new: null } })
}
</script>

<template>
  <UiFailure v-if="problems.length > 0" :problems />
  <UiEmpty
    v-else-if="items?.length === 0"
    :icon="CheckCheck"
    :title="t('outbox.empty')"
    :hint="t('outbox.emptyHint')"
  />
  <section
    v-for="{ name, members, left } in groups"
    :key="name"
    class="flex flex-col gap-2 p-4 pb-2"
  >
    <h3 class="text-xs font-semibold text-muted">{{ t(`outbox.group.${name}`) }}</h3>
    <OutboxCard v-for="item in members" :key="item.id" :item show-unseen>
      <RouterLink
        v-if="item.ticket"
        :to="{ name: 'tickets', params: { view: 'all', id: item.ticket.id } }"
        class="truncate text-accent hover:underline"
        @click="emit('leave')"
      >
        <span v-if="item.ticket.number" class="mr-1.5 text-muted">#{{ item.ticket.number }}</span>
        <bdi>{{ item.ticket.title }}</bdi>
      </RouterLink>
      <PageLink
        v-else-if="item.contactName"
        :to="{ name: 'contacts', params: { id: item.subjectId } }"
        class="truncate"
        link-class="text-accent hover:underline"
        @click="emit('leave')"
        ><bdi>{{ item.contactName }}</bdi></PageLink
      >
      <RouterLink
        v-else-if="item.broadcastTitle !== null"
        :to="{ name: 'broadcast', params: { id: item.subjectId } }"
        class="truncate text-accent hover:underline"
        @click="emit('leave')"
        ><bdi>{{ item.broadcastTitle || t('broadcasts.untitled') }}</bdi></RouterLink
      >
      <template v-if="refusedTexts(item).length > 0 && desk.can('broadcasts.view')" #actions>
        <UiButton tone="primary" @click="openInComposer(item)">{{
          t('broadcasts.refused.open')
        }}</UiButton>
      </template>
    </OutboxCard>
    <UiButton v-if="left > 0" tone="quiet" @click="limit += PAGE_SIZE">{{
      t('triage.showMore', { shown: formats.number(left) })
    }}</UiButton>
  </section>
</template>
