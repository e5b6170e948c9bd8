<script setup lang="ts">
import { computed, watch } from 'vue'
import { enumLabel } from '#shared/i18n/enums'
import { deliveryOf, titleOf } from '#shared/notifications/broadcast'
import { fingerprintOf } from '#shared/notifications/fingerprint'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useToasts } from '../../../ui/toasts'
import UiDialog from '../../../ui/UiDialog.vue'
import UiFacts from '../../../ui/UiFacts.vue'
import UiForm from '../../../ui/UiForm.vue'
import UiNotice from '../../../ui/UiNotice.vue'
import { useDesk } from '../../companies/desk'
import UnreviewedNotice from '../../translation/UnreviewedNotice.vue'
import { describeAudience } from './audience/describe-audience'
import MissingTranslations from './audience/MissingTranslations.vue'
import { useEditor } from './editor'

const { size } = defineProps<{ size: number }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const toasts = useToasts()
const editor = useEditor()
const verb = editor.isDraft ? 'send' : 'resend'

const facts = computed(() => {
  const { broadcast } = editor
  const at = (time: number | null) =>
    time !== null && formats.value.inZone(time, broadcast.timeZone)
  return [
    {
      name: t('broadcasts.audience.title'),
      value: describeAudience(t, formats.value, broadcast.audience),
    },
    { name: t('broadcasts.send.matching'), value: formats.value.number(size) },
    {
      name: t('broadcasts.schedule.delivery'),
      value: enumLabel(t, 'delivery', deliveryOf(broadcast)),
    },
    {
      name: t('broadcasts.schedule.visibleFrom'),
      value: at(broadcast.visibleFrom) || t('broadcasts.send.atOnce'),
    },
    {
      name: t('broadcasts.schedule.visibleUntil'),
      value: at(broadcast.visibleUntil) || t('broadcasts.send.noEnd'),
    },
  ]
})

const fingerprint = computed(() => fingerprintOf(editor.broadcast))

// The next click must not confirm what a colleague has just changed.
watch(fingerprint, () => {
  toasts.show({ text: t('broadcasts.send.changed') })
  emit('close')
})

async function send(): Promise<void> {
  const confirmed = { size, at: Date.now(), fingerprint: fingerprint.value }
  await core.mutate(`broadcast.${verb}`, { broadcastId: editor.broadcast.id, confirmed })
  emit('close')
}
</script>

<template>
  <UiDialog open :title="t(`broadcasts.${verb}.question`)" wide @update:open="emit('close')">
    <UiForm :action="send" :submit-label="t(`broadcasts.${verb}.action`)" @cancel="emit('close')">
      <UiFacts :title="titleOf(editor.broadcast)" :facts />
      <MissingTranslations v-if="verb === 'send'" @write="emit('close')" />
      <UnreviewedNotice :wordings="editor.broadcast.wordings" />
      <UiNotice v-if="desk.sync?.connection !== 'online'" tone="warning">{{
        t('broadcasts.send.offline')
      }}</UiNotice>
      <p class="text-muted">{{ t(`broadcasts.${verb}.warning`) }}</p>
    </UiForm>
  </UiDialog>
</template>
