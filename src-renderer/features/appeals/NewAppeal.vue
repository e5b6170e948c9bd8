<script setup lang="ts">
import { useRouter } from 'vue-router'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import { useMessageDraft } from './use-message-draft'

const t = useText()
const core = useCore()
const desk = useDesk()
const router = useRouter()
const { draft, send } = useMessageDraft('new-appeal')

async function open(): Promise<void> {
  const { id } = await send((typed) => core.call('appeals.open', typed))
  await router.push({ name: 'appeals', params: { id } })
}
</script>

<template>
  <UiSection :title="t('operator.appeals.new')" :hint="t('operator.appeals.hint')">
    <UiForm :action="open" :submit-label="t('operator.appeals.send')" class="py-4!">
      <UiField
        v-bind="draft.field('title')"
        :label="t('operator.appeals.subject')"
        autocomplete="off"
      />
      <UiField
        v-bind="draft.field('body')"
        :label="t('app.field.body')"
        :hint="desk.isOnline ? undefined : t('operator.appeals.draftKept')"
        multiline
      />
    </UiForm>
  </UiSection>
</template>
