<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { onBeforeUnmount, onMounted, ref, useId, useTemplateRef } from 'vue'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiForm from '../../ui/UiForm.vue'
import PinField from './PinField.vue'

const t = useText()
const core = useCore()
const { data: state } = useQuery('account.state', null)
const titleId = useId()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')
const pin = ref('')
const hasForgotten = ref(false)

// The browser's own modal lies above all else, makes it inert, and gives the focus back.
const cover = () => dialog.value?.showModal()
onMounted(() => {
  cover()
  document.body.toggleAttribute('data-locked', true)
})
onBeforeUnmount(() => {
  document.body.toggleAttribute('data-locked', false)
  dialog.value?.close()
})

function unlock(): Promise<void> {
  const typed = pin.value
  pin.value = ''
  return core.command('lock.unlock', { pin: typed })
}
</script>

<template>
  <Teleport to="body">
    <dialog
      ref="dialog"
      data-lock
      :aria-labelledby="titleId"
      class="pointer-events-auto size-full max-h-none max-w-none bg-sidebar p-6 text-text open:flex"
      @cancel.prevent
      @close="cover"
    >
      <div class="m-auto flex w-full max-w-[360px] flex-col items-center pb-10">
        <span class="grid size-12 place-items-center rounded-lg bg-accent-tint text-accent">
          <Lock class="size-6" />
        </span>
        <h1 :id="titleId" class="mt-4 text-title font-semibold">{{ t('profile.lock.locked') }}</h1>
        <p class="mt-1 mb-6 min-h-lh text-center text-body wrap-anywhere text-muted">
          {{ state?.account?.user.name }}
        </p>
        <div class="w-full rounded-lg border bg-page p-4">
          <UiForm
            v-if="!hasForgotten"
            :action="unlock"
            :submit-label="t('profile.lock.unlock')"
            autofocus
          >
            <PinField v-model="pin" name="pin" :label="t('profile.lock.pin')" />
            <template #actions>
              <UiButton tone="quiet" class="mr-auto -ml-3" @click="hasForgotten = true">
                {{ t('profile.lock.forgot') }}
              </UiButton>
            </template>
          </UiForm>
          <UiForm
            v-else-if="state?.account"
            :action="() => core.command('account.signOut', null)"
            :submit-label="t('accounts.signOut.title')"
            @cancel="hasForgotten = false"
          >
            <template v-if="state.account.server.kind !== 'demo'">
              <p>{{ t('profile.lock.forgotHint') }}</p>
              <p>{{ t('accounts.signOut.kept') }}</p>
            </template>
            <p class="text-muted">{{ t(`accounts.afterSignOut.${state.account.server.kind}`) }}</p>
          </UiForm>
        </div>
      </div>
    </dialog>
  </Teleport>
</template>

<style>
/* Printing would show what is only covered. `body:has()` would restyle the page at each change. */
body[data-locked] > :not([data-lock]) {
  visibility: hidden;
}
</style>
