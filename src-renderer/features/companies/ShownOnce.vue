<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { onMounted, useTemplateRef } from 'vue'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'

/** A secret of which the server keeps only a hash. */
const { secret } = defineProps<{ label: string; hint: string; secret: string }>()
const emit = defineEmits<{ done: [] }>()
const t = useText()
const toasts = useToasts()
const field = useTemplateRef<HTMLInputElement>('field')

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(secret)
    toasts.show({ text: t('companies.secret.copied') })
  } catch {
    // A browser may refuse, and then the user's own Copy still works.
    field.value?.select()
    toasts.show({ text: t('companies.secret.notCopied') })
  }
}

onMounted(() => field.value?.select())
</script>

<template>
  <div class="flex flex-col gap-3.5">
    <slot />
    <div>
      <div class="flex items-center gap-2">
        <input
          ref="field"
          readonly
          :value="secret"
          :aria-label="label"
          class="control font-mono text-xs"
        />
        <UiButton :icon="Copy" @click="copy">{{ t('companies.secret.copy') }}</UiButton>
      </div>
      <p class="mt-1 text-xs text-muted">{{ hint }}</p>
    </div>
    <UiButton tone="primary" class="self-end" @click="emit('done')">{{
      t('companies.secret.done')
    }}</UiButton>
  </div>
</template>
