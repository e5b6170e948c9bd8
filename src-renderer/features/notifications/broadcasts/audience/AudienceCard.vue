<script setup lang="ts">
import { computed, ref } from 'vue'
import { viewOf } from '#shared/sync/streams'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import UiDialog from '../../../../ui/UiDialog.vue'
import UiMeter from '../../../../ui/UiMeter.vue'
import { useDesk } from '../../../companies/desk'
import { useEditor } from '../editor'
import MatchList from './MatchList.vue'
import MissingTranslations from './MissingTranslations.vue'

const LANGUAGES_SHOWN = 6

const t = useText()
const desk = useDesk()
const formats = useFormats()
const editor = useEditor()
const isListing = ref(false)

const split = computed(() => {
  const all = (editor.count?.languages ?? []).map(({ code, count }) => ({
    name: code ? formats.value.language(code) : t('contacts.unknown'),
    count,
  }))
  if (all.length <= LANGUAGES_SHOWN) return all
  const count = all.slice(LANGUAGES_SHOWN - 1).reduce((sum, language) => sum + language.count, 0)
  return [...all.slice(0, LANGUAGES_SHOWN - 1), { name: t('broadcasts.count.others'), count }]
})

const freshness = computed(() => {
  const { download, connection, lastSyncedAt } = desk.sync ?? {}
  if (download ?? editor.count?.isLoading) return t('broadcasts.count.incomplete')
  if (connection === 'online' || !lastSyncedAt) return t('broadcasts.count.live')
  return t('broadcasts.count.asOf', { time: formats.value.moment(lastSyncedAt) })
})
</script>

<template>
  <section
    v-if="editor.count && viewOf('contacts', desk.can)"
    :aria-label="t('broadcasts.count.title')"
    class="flex flex-col gap-2.5 rounded-lg border bg-page p-4"
  >
    <p role="status" class="text-muted">
      <strong class="text-hero font-semibold text-text tabular-nums">{{
        formats.number(editor.count.size)
      }}</strong>
      {{ t('broadcasts.count.match', { count: editor.count.total }) }}
    </p>
    <dl v-if="split.length > 0" class="flex flex-col gap-2">
      <div v-for="{ name, count } in split" :key="name" class="flex items-center gap-3">
        <dt class="w-20 truncate">{{ name }}</dt>
        <dd class="flex grow items-center gap-3">
          <UiMeter :share="count / editor.count.size" />
          <span class="min-w-12 text-right text-muted tabular-nums">{{
            formats.number(count)
          }}</span>
        </dd>
      </div>
    </dl>
    <MissingTranslations v-if="editor.canWrite" />
    <p v-if="editor.count.muted > 0" class="text-xs text-muted">
      {{
        t('broadcasts.count.muted', {
          count: editor.count.muted,
          size: formats.number(editor.count.muted),
        })
      }}
    </p>
    <div class="flex flex-wrap justify-between gap-x-3 gap-y-1 text-xs">
      <button
        v-if="editor.count.size > 0 && desk.can('contacts.view')"
        type="button"
        class="rounded-sm font-medium text-accent hover:underline"
        @click="isListing = true"
      >
        {{ t('broadcasts.count.list') }}
      </button>
      <span class="text-muted">{{ freshness }}</span>
    </div>
    <UiDialog v-model:open="isListing" :title="t('broadcasts.count.listTitle')" wide>
      <MatchList :total="editor.count.size" />
    </UiDialog>
  </section>
</template>
