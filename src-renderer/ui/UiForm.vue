<script setup lang="ts">
import { computed, nextTick, onMounted, provide, ref, shallowRef, useTemplateRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useProblemText, useText } from '../i18n/text'
import { formKey } from './form-state'
import { isShortcut } from './shortcuts'
import UiButton from './UiButton.vue'
import UiNotice from './UiNotice.vue'

const { action, autofocus } = defineProps<{
  /** If it is refused, the problems appear at their fields and all that was typed stays. */
  action: () => Promise<unknown>
  submitLabel: string
  danger?: boolean
  autofocus?: boolean
  /** With a listener, the form has a button for it. */
  onCancel?: () => void
}>()

const t = useText()
const describe = useProblemText()
const form = useTemplateRef<HTMLFormElement>('form')
const isBusy = ref(false)
const problems = shallowRef<readonly Problem[]>([])
const fields = new Set<string>()
const general = computed(() => problems.value.filter(({ field }) => !fields.has(field ?? '')))
provide(formKey, { problems, fields })

onMounted(() => {
  if (autofocus) form.value?.querySelector<HTMLElement>('input, textarea')?.focus()
})

async function submit(): Promise<void> {
  if (isBusy.value) return
  isBusy.value = true
  problems.value = []
  await action().catch((error: unknown) => (problems.value = problemsOf(error)))
  isBusy.value = false
  await nextTick()
  form.value?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
}
</script>

<template>
  <form
    ref="form"
    novalidate
    class="flex flex-col gap-3.5"
    @submit.prevent="submit"
    @keydown="isShortcut($event, 'send') && submit()"
  >
    <slot />
    <UiNotice v-if="general.length > 0" tone="danger">{{ describe(general) }}</UiNotice>
    <div class="flex flex-wrap justify-end gap-2 pt-1">
      <slot name="actions" />
      <UiButton v-if="onCancel" @click="onCancel">{{ t('app.cancel') }}</UiButton>
      <UiButton
        type="submit"
        :tone="danger ? 'danger' : 'primary'"
        :aria-disabled="isBusy"
        class="aria-disabled:opacity-60"
      >
        {{ submitLabel }}
      </UiButton>
    </div>
  </form>
</template>
