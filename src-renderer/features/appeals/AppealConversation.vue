<script setup lang="ts">
import { ArrowLeft, MessageSquareOff } from '@lucide/vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import { useShortcut } from '../../ui/shortcuts'
import UiButton from '../../ui/UiButton.vue'
import UiColumn from '../../ui/UiColumn.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import AppealMessage from './AppealMessage.vue'
import AppealStatus from './AppealStatus.vue'
import { useMessageDraft } from './use-message-draft'

const { id } = defineProps<{ id: string }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const router = useRouter()
const appeal = useServer('appeals.read', { id }, ['inboxItem'])
const { draft, send } = useMessageDraft(`appeal:${id}`)

const isGone = computed(() => appeal.problems.some(({ code }) => code === 'ticket-not-found'))
const hint = computed(() => {
  if (!desk.isOnline) return t('operator.appeals.draftKept')
  return appeal.data?.status === 'resolved' ? t('operator.appeals.reopens') : undefined
})
const goBack = () => router.push({ name: 'appeals', params: { id: '' } })
const reply = () =>
  send(({ id: requestId, body }) => core.call('appeals.reply', { id, request_id: requestId, body }))

useShortcut('back', goBack)
</script>

<template>
  <UiPageHeader :title="appeal.data?.title ?? t('app.pages.appeals')">
    <template #before>
      <UiIconButton
        :icon="ArrowLeft"
        :label="t('app.back')"
        shortcut="back"
        class="mr-1.5 -ml-1.5"
        @click="goBack"
      />
    </template>
    <AppealStatus v-if="appeal.data" :status="appeal.data.status" class="mx-1.5" />
  </UiPageHeader>
  <UiEmpty
    v-if="isGone"
    :icon="MessageSquareOff"
    :title="t('operator.appeals.gone.title')"
    :hint="t('operator.appeals.gone.hint')"
  >
    <UiButton @click="goBack">{{ t('operator.appeals.new') }}</UiButton>
  </UiEmpty>
  <UiColumn v-else>
    <div class="flex flex-col gap-4">
      <ServerNotice :of="appeal" />
      <AppealMessage v-for="message in appeal.data?.messages" :key="message.id" :message />
      <p v-if="appeal.data?.locked" class="text-muted">{{ t('operator.appeals.locked') }}</p>
      <UiForm v-else :action="reply" :submit-label="t('operator.appeals.send')" class="mt-2">
        <UiField
          v-bind="draft.field('body')"
          :label="t('operator.appeals.reply')"
          :hint
          multiline
        />
      </UiForm>
    </div>
  </UiColumn>
</template>
