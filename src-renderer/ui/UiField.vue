<script setup lang="ts">
import { computed, inject, useId } from 'vue'
import { describeProblem } from '#shared/problems/problem'
import { useText } from '../i18n/text'
import { formKey } from './form-state'

defineOptions({ inheritAttrs: false })
const { name, label, hint } = defineProps<{
  /** The path by which a problem names this field. */
  name: string
  label: string
  hint?: string
  multiline?: boolean
}>()
const text = defineModel<string>({ required: true })

const t = useText()
const id = useId()
const form = inject(formKey)
form?.fields.add(name)

const error = computed(() => {
  const problem = form?.problems.value.find(({ field }) => field === name)
  return problem && describeProblem(t, problem, label)
})
const control = computed(() => ({
  id,
  name,
  class: 'control',
  dir: 'auto',
  'aria-invalid': error.value !== undefined,
  'aria-describedby': (error.value ?? hint) && `${id}-note`,
}))
</script>

<template>
  <div class="flex min-w-0 flex-col gap-1">
    <label :for="id" class="font-medium">{{ label }}</label>
    <textarea
      v-if="multiline"
      v-model="text"
      v-bind="{ ...control, ...$attrs }"
      class="field-sizing-content max-h-72 min-h-28 resize-none py-2 text-body"
    />
    <input v-else v-model="text" v-bind="{ ...control, ...$attrs }" />
    <p v-if="error" :id="`${id}-note`" role="alert" class="text-xs text-danger">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="text-xs text-muted">{{ hint }}</p>
  </div>
</template>
