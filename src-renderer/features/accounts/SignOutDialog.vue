<script setup lang="ts">
import { computed } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiForm from '../../ui/UiForm.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'

const isOpen = defineModel<boolean>('open', { required: true })

const t = useText()
const core = useCore()
const desk = useDesk()
const kind = desk.account.server.kind === 'demo' ? 'leaveDemo' : 'signOut'
const unsent = computed(() => (desk.sync?.pending ?? 0) + (desk.sync?.stuck ?? 0))
const drafts = computed(() => desk.sync?.drafts ?? 0)
</script>

<template>
  <UiDialog v-model:open="isOpen" :title="t(`accounts.${kind}.title`)">
    <UiForm
      :action="() => core.command('account.signOut', null)"
      :submit-label="t(`accounts.${kind}.title`)"
      @cancel="isOpen = false"
    >
      <UiNotice v-if="kind === 'signOut' && unsent + drafts > 0" tone="warning">
        <p v-if="unsent > 0" class="font-semibold">
          {{ t('accounts.signOut.unsent', { count: unsent }) }}
        </p>
        <p v-if="drafts > 0" class="font-semibold">
          {{ t('accounts.signOut.drafts', { count: drafts }) }}
        </p>
        <p>{{ t('accounts.signOut.kept') }}</p>
      </UiNotice>
      <p>{{ t(`accounts.afterSignOut.${desk.account.server.kind}`) }}</p>
    </UiForm>
  </UiDialog>
</template>
