<script setup lang="ts">
import { Languages } from '@lucide/vue'
import { computed } from 'vue'
import { wordingIn } from '#shared/notifications/wording'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useEditor } from '../notifications/broadcasts/editor'
import { useFilling } from './use-filling'

const { locales } = defineProps<{ locales: readonly string[] }>()
const t = useText()
const core = useCore()
const toasts = useToasts()
const formats = useFormats()
const editor = useEditor()
const filling = useFilling(() => locales)

const unreviewed = computed(() => {
  const { unreviewed: fields = [] } = wordingIn(editor.broadcast.wordings, editor.locale)
  return fields.map((field) => t(`broadcasts.fields.${field}`)).join(', ')
})

function approve(): void {
  const place = { broadcastId: editor.broadcast.id, locale: editor.locale }
  void toasts.attempt(core.mutate('broadcast.markReviewed', place))
}
</script>

<template>
  <UiNotice v-if="unreviewed" tone="warning" class="mt-2">
    <div class="flex flex-wrap gap-x-3">
      <span class="grow">{{ t('translation.fill.unreviewed', { fields: unreviewed }) }}</span>
      <button
        v-if="editor.canWrite"
        type="button"
        class="font-medium hover:underline"
        @click="approve"
      >
        {{ t('translation.fill.approve') }}
      </button>
    </div>
  </UiNotice>
  <div v-if="filling.isOffered" class="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1">
    <UiButton :icon="Languages" :aria-busy="filling.translator.isWorking" @click="filling.fillAll">
      {{ t(filling.translator.isWorking ? 'translation.working' : 'translation.fill.action') }}
    </UiButton>
    <p v-if="filling.translator.failure" role="alert" class="text-xs text-danger">
      {{ filling.translator.failure }}
    </p>
    <p v-else class="text-xs text-muted">
      {{
        t('translation.fill.hint', { language: formats.language(editor.broadcast.defaultLocale) })
      }}
    </p>
  </div>
</template>
