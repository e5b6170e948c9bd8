<script setup lang="ts">
import type { BroadcastDetail } from '#shared/notifications/broadcast-bridge'
import { useText } from '../../../i18n/text'
import UiNotice from '../../../ui/UiNotice.vue'
import OutboxCard from '../../outbox/OutboxCard.vue'
import AudienceCard from './audience/AudienceCard.vue'
import AudienceSection from './audience/AudienceSection.vue'
import BroadcastHeader from './BroadcastHeader.vue'
import DeliveryCard from './DeliveryCard.vue'
import { provideEditor } from './editor'
import MessageSection from './message/MessageSection.vue'
import ReaderPreview from './message/ReaderPreview.vue'
import { refusedTexts } from './message/refused-text'
import RefusedTextActions from './message/RefusedTextActions.vue'
import ScheduleSection from './ScheduleSection.vue'

const { id, detail } = defineProps<{
  id: string
  detail: BroadcastDetail | null
  isDeleted: boolean
}>()
const t = useText()
const editor = provideEditor(id, () => detail?.broadcast)
</script>

<template>
  <div class="@container flex min-w-0 grow flex-col">
    <BroadcastHeader />
    <div class="flex min-h-0 grow @max-3xl:flex-col @max-3xl:overflow-y-auto">
      <div class="@container min-w-0 grow @3xl:overflow-y-auto">
        <div class="mx-auto flex max-w-4xl flex-col gap-7 px-8 py-6 @max-xl:px-4">
          <UiNotice v-if="isDeleted" tone="warning">{{
            t(editor.isDraft ? 'broadcasts.deletedDraft' : 'broadcasts.deleted')
          }}</UiNotice>
          <div
            v-if="editor.stuck.length > 0"
            data-stuck
            tabindex="-1"
            class="flex flex-col gap-2 rounded-lg"
          >
            <OutboxCard v-for="item in editor.stuck" :key="item.id" :item>
              <template v-if="refusedTexts(item).length > 0" #actions
                ><RefusedTextActions :item
              /></template>
            </OutboxCard>
          </div>
          <MessageSection />
          <fieldset
            :disabled="!editor.isDraft || !editor.canWrite"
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
        <DeliveryCard v-else :figures="detail?.figures ?? null" />
        <ReaderPreview />
      </div>
    </div>
  </div>
</template>
