<script setup lang="ts">
import { computed } from 'vue'
import { wordingFor } from '#shared/notifications/wording'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import { RichText } from '../../../../ui/text/rich-text'
import TypeChip from '../../TypeChip.vue'
import { useEditor } from '../editor'

const t = useText()
const formats = useFormats()
const editor = useEditor()
const heading = computed(() =>
  t('broadcasts.preview.title', { language: formats.value.language(editor.locale) }),
)
const wording = computed(() =>
  wordingFor(editor.broadcast.wordings, editor.broadcast.defaultLocale, editor.locale),
)
</script>

<template>
  <section :aria-label="t('broadcasts.preview.name')">
    <h2 class="mb-3 text-xs font-semibold text-muted">{{ heading }}</h2>
    <div
      :lang="wording.locale"
      class="flex flex-col gap-1.5 rounded-lg border bg-raised p-4 shadow-float"
    >
      <p class="flex items-center gap-2 text-xs text-muted">
        <TypeChip :type="editor.broadcast.type" /> {{ t('broadcasts.preview.justNow') }}
      </p>
      <p
        dir="auto"
        class="text-body font-semibold wrap-anywhere"
        :class="{ 'text-muted': !wording.title }"
      >
        {{ wording.title || t('broadcasts.untitled') }}
      </p>
      <p v-if="wording.preview" dir="auto" class="wrap-anywhere text-muted">
        {{ wording.preview }}
      </p>
      <RichText v-if="wording.body" :text="wording.body" markdown />
    </div>
  </section>
</template>
