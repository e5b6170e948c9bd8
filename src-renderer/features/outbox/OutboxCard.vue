<script setup lang="ts">
import { computed, ref } from 'vue'
import { attachmentsIn } from '#shared/attachments/attachment'
import { permissions } from '#shared/companies/permissions'
import type { OutboxItemInContext } from '#shared/outbox/bridge'
import { useProblemText, useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiTime from '../../ui/UiTime.vue'
import FileList from '../attachments/FileList.vue'
import UploadStatus from '../attachments/UploadStatus.vue'
import { useDesk } from '../companies/desk'
import { describeItem, textsOf } from './describe-item'
import RefusedEditor from './RefusedEditor.vue'
import { useItemActions } from './use-item-actions'

const { item } = defineProps<{
  item: OutboxItemInContext
  /** Off inside a conversation, where those messages stand just above. */
  showUnseen?: boolean
}>()

const t = useText()
const desk = useDesk()
const toasts = useToasts()
const describe = useProblemText()
const { resend, discard } = useItemActions(() => item)
const isEditing = ref(false)

const title = computed(() => describeItem(t, item, desk))
const texts = computed(() => textsOf(item))
const files = computed(() => attachmentsIn(item.args))
const isRefused = computed(() => item.state === 'held' || item.state === 'rejected')
/** Sending it again is offered once the permission is back. */
const isForbidden = computed(() =>
  permissions.some(
    (name) => !desk.can(name) && item.problems.some(({ params }) => params?.permission === name),
  ),
)
const tones = { pending: 'plain', parked: 'warning', held: 'warning', rejected: 'danger' } as const
</script>

<template>
  <article
    :aria-label="title"
    class="flex flex-col gap-2 rounded-lg border p-3"
    :class="{ 'border-warning/40': isRefused }"
  >
    <div class="flex items-center gap-2">
      <UiChip v-if="item.state !== 'pending'" :tone="tones[item.state]">{{
        t(`outbox.state.${item.state}`)
      }}</UiChip>
      <span class="truncate font-semibold">{{ title }}</span>
      <UiTime :at="item.madeAt" class="mr-auto" />
      <UiButton
        v-if="!isRefused && item.canDiscard"
        tone="quiet"
        class="-my-1.5 -mr-1.5"
        @click="toasts.attempt(discard())"
      >
        {{ t('outbox.discard') }}
      </UiButton>
    </div>
    <slot />
    <p v-if="item.state === 'parked'" class="text-muted">{{ t('outbox.parkedHint') }}</p>
    <p v-else-if="isRefused" class="text-muted">{{ describe(item.problems) }}</p>
    <blockquote
      v-for="message in showUnseen ? item.unseen : []"
      :key="message.id"
      class="border-l-2 border-warning/60 pl-3"
    >
      <bdi class="mr-2 font-semibold">{{ message.authorName ?? item.ticket?.contactName }}</bdi>
      <UiTime :at="message.createdAt" />
      <p dir="auto" class="wrap-anywhere whitespace-pre-wrap">{{ message.body }}</p>
    </blockquote>

    <FileList :files />
    <UploadStatus v-if="files.length > 0 && item.state === 'pending'" :mutation-id="item.id" />
    <RefusedEditor v-if="isEditing" :item :send="resend" @cancel="isEditing = false" />
    <template v-else>
      <p
        v-for="{ field, text } in texts"
        v-show="text"
        :key="field"
        dir="auto"
        class="rounded-sm bg-hover px-2.5 py-2 wrap-anywhere whitespace-pre-wrap"
      >
        {{ text }}
      </p>
      <div v-if="isRefused" class="flex flex-wrap justify-end gap-2">
        <UiButton tone="quiet" @click="toasts.attempt(discard())">{{
          t('outbox.discard')
        }}</UiButton>
        <slot v-if="!isForbidden" name="actions"
          ><UiButton v-if="texts.length > 0" @click="isEditing = true">{{
            t('outbox.edit')
          }}</UiButton>
          <UiButton tone="primary" @click="toasts.attempt(resend())">{{
            t('outbox.sendAnyway')
          }}</UiButton></slot
        >
      </div>
    </template>
  </article>
</template>
