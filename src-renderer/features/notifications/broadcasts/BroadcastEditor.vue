<script setup lang="ts">
import { computed } from 'vue'
import type { BroadcastDetail } from '#shared/notifications/broadcast-bridge'
import { useQuery } from '../../../bridge/use-query'
import { useDesk } from '../../companies/desk'
import OutboxCard from '../../outbox/OutboxCard.vue'
import AudienceCard from './audience/AudienceCard.vue'
import AudienceSection from './audience/AudienceSection.vue'
import BroadcastHeader from './BroadcastHeader.vue'
import DeliveryCard from './DeliveryCard.vue'
import { provideEditor } from './editor'
import MessageSection from './message/MessageSection.vue'
import ReaderPreview from './message/ReaderPreview.vue'
import ScheduleSection from './ScheduleSection.vue'

const { id, detail } = defineProps<{ id: string; detail: BroadcastDetail | null }>()
const desk = useDesk()
const editor = provideEditor(id, () => detail?.broadcast)
const { data: unsent } = useQuery('outbox.list', { subjectId: id })
const stuck = computed(() => unsent.value?.filter(({ state }) => state !== 'pending') ?? [])
</script>

<template>
  <div class="@container flex min-w-0 grow flex-col">
    <BroadcastHeader :is-pending="Boolean(unsent?.length)" />
    <div class="flex min-h-0 grow @max-3xl:flex-col @max-3xl:overflow-y-auto">
      <div class="@container min-w-0 grow @3xl:overflow-y-auto">
        <div class="mx-auto flex max-w-4xl flex-col gap-7 px-8 py-6 @max-xl:px-4">
          <div v-if="stuck.length > 0" class="flex flex-col gap-2">
            <OutboxCard v-for="item in stuck" :key="item.id" :item />
          </div>
          <MessageSection />
          <fieldset
            :disabled="!editor.isDraft || !desk.can('broadcasts.compose')"
            class="flex min-w-0 flex-col gap-7"
          >
            <AudienceSection />
            <ScheduleSection />
          </fieldset>
        </div>
      </div>
      <div
        class="flex shrink-0 flex-col gap-4 bg-sunken p-6 @max-3xl:border-t @3xl:w-80 @3xl:overflow-y-auto @3xl:border-l @6xl:w-100"
      >
        <AudienceCard v-if="editor.isDraft" />
        <DeliveryCard
          v-else
          :figures="detail?.figures ?? null"
          :is-queued="unsent?.some(({ name }) => /send$/.test(name)) ?? false"
        />
        <ReaderPreview />
      </div>
    </div>
  </div>
</template>
