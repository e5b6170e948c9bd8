<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { Site } from '#shared/widget/bridge'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from '../companies/desk'
import OutsideLink from './OutsideLink.vue'
import { snippetFor } from './snippet'

const { site } = defineProps<{ site: Site }>()
const t = useText()
const desk = useDesk()
const toasts = useToasts()
const code = useTemplateRef<HTMLElement>('code')
const snippet = computed(() => snippetFor(site.url))

const caveat = computed(() => {
  if (desk.account.server.kind !== 'remote') return 'local'
  if (!site.hosting) return 'unchecked'
  return site.hosting.public_url === null ? 'noPublicUrl' : undefined
})

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(snippet.value)
    toasts.show({ text: t('embedding.snippet.copied') })
  } catch {
    // A browser may refuse, and then the user's own Copy still works.
    if (code.value) getSelection()?.selectAllChildren(code.value)
    toasts.show({ text: t('embedding.snippet.notCopied') })
  }
}
</script>

<template>
  <UiSection :title="t('embedding.snippet.title')" :hint="t('embedding.snippet.hint')">
    <div class="flex items-start gap-3 rounded-t-lg bg-sunken">
      <pre
        ref="code"
        class="min-w-0 grow py-1 font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap"
        >{{ snippet }}</pre>
      <UiButton :icon="Copy" @click="copy">{{ t('embedding.snippet.copy') }}</UiButton>
    </div>
    <p
      v-if="caveat"
      class="text-xs"
      :class="caveat === 'local' ? 'bg-warning-tint text-warning' : 'text-muted'"
    >
      {{ t(`embedding.snippet.${caveat}`) }}
    </p>
    <UiSetting :title="t('embedding.sample.title')" :hint="t('embedding.sample.hint')">
      <OutsideLink :href="`${site.url}/sample`">{{ t('embedding.sample.open') }}</OutsideLink>
    </UiSetting>
  </UiSection>
</template>
