<script setup lang="ts">
import { CloudOff } from '@lucide/vue'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef, watch } from 'vue'
import type { Page } from '#shared/activity/query'
import { actorInWords, describeEvent, detailsInWords } from '#shared/activity/wording'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'
import UiTime from '../../ui/UiTime.vue'
import { madeOfflineAt, placeInWords } from './entry-facts'

const ROW_HEIGHT = 40
const CARD_HEIGHT = 76
const NARROWEST_TABLE = 680
/** The next page is asked for when this few entries are left below. */
const RESERVE = 30

const { loaded, selectedId, namesCompany } = defineProps<{
  loaded: Page
  selectedId?: string
  namesCompany: boolean
}>()
const emit = defineEmits<{ open: [id: string]; nearEnd: [] }>()
const t = useText()
const formats = useFormats()
const writeTime = (iso: string) => formats.value.moment(Date.parse(iso))
const scroller = useTemplateRef<HTMLElement>('scroller')
const { width } = useElementSize(scroller)
const isNarrow = computed(() => width.value > 0 && width.value < NARROWEST_TABLE)
const height = computed(() => (isNarrow.value ? CARD_HEIGHT : ROW_HEIGHT))
const layout = computed(() =>
  isNarrow.value
    ? 'grid-cols-[minmax(0,1fr)_auto] content-center gap-x-3'
    : 'grid-cols-[7.5rem_10rem_minmax(0,1fr)_11rem] gap-x-4',
)
const virtualizer = useVirtualizer(
  computed(() => ({
    count: loaded.data.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => height.value,
    overscan: 10,
  })),
)
const rows = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index, start }) => {
    const entry = loaded.data[index]
    return entry
      ? [{ entry, index, style: { top: `${start}px`, height: `${height.value}px` } }]
      : []
  }),
)

watch(height, () => virtualizer.value.measure())
watch(
  () => [loaded, rows.value.at(-1)?.index ?? 0] as const,
  ([{ data, next_cursor: cursor }, last]) =>
    cursor && data.length - last < RESERVE && emit('nearEnd'),
  { immediate: true },
)
// What the reader has scrolled to stays in place as new entries come in above it.
watch(
  () => loaded.data,
  (now, [first]) => {
    const added = now.findIndex(({ id }) => id === first?.id)
    if (added > 0 && scroller.value?.scrollTop) scroller.value.scrollTop += added * height.value
  },
  { flush: 'post' },
)
watch(
  () => selectedId,
  () => {
    const index = loaded.data.findIndex(({ id }) => id === selectedId)
    if (index >= 0) virtualizer.value.scrollToIndex(index)
  },
)
</script>

<template>
  <div
    role="table"
    :aria-label="t('app.pages.activity')"
    :aria-rowcount="loaded.next_cursor ? -1 : loaded.data.length + 1"
    class="flex min-h-0 flex-col"
  >
    <div
      role="row"
      aria-rowindex="1"
      :class="
        isNarrow
          ? 'sr-only'
          : `grid h-9 shrink-0 items-center overflow-hidden border-b px-4 [scrollbar-gutter:stable] ${layout}`
      "
      class="text-xs font-medium text-muted"
    >
      <span role="columnheader">{{ t('activity.columns.time') }}</span>
      <span role="columnheader">{{ t('activity.columns.actor') }}</span>
      <span role="columnheader">{{ t('activity.columns.event') }}</span>
      <span role="columnheader">{{
        t(`activity.columns.${namesCompany ? 'company' : 'place'}`)
      }}</span>
    </div>
    <div
      ref="scroller"
      role="rowgroup"
      class="grow overflow-y-auto [overflow-anchor:none] [scrollbar-gutter:stable]"
    >
      <div class="relative" :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <div
          v-for="{ entry, index, style } in rows"
          :key="entry.id"
          role="row"
          :aria-rowindex="index + 2"
          :style
          :class="[layout, entry.id === selectedId ? 'bg-accent-tint' : 'hover:bg-hover']"
          class="absolute inset-x-0 grid items-center border-b px-4"
        >
          <span
            role="cell"
            :class="{ 'col-start-2 row-start-1': isNarrow }"
            class="flex items-center gap-1.5 tabular-nums"
          >
            <UiTime :at="Date.parse(entry.created_at)" />
            <CloudOff
              v-if="madeOfflineAt(entry)"
              role="img"
              :aria-label="t('activity.pane.made')"
              class="size-3.5 text-muted"
            />
          </span>
          <span role="cell" class="truncate font-medium"
            ><bdi>{{ actorInWords(t, entry) }}</bdi></span
          >
          <span
            role="cell"
            :class="{ 'col-span-2': isNarrow }"
            class="flex min-w-0 items-center gap-2"
          >
            <UiChip v-if="!entry.success" tone="danger">{{ t('activity.results.failure') }}</UiChip>
            <button
              type="button"
              :aria-current="entry.id === selectedId"
              class="row-link max-w-full min-w-0 truncate text-left"
              @click="emit('open', entry.id)"
            >
              {{ describeEvent(t, entry.event, entry.subject?.name) }}
              <span class="ml-1 text-muted">{{ detailsInWords(t, entry, writeTime) }}</span>
            </button>
          </span>
          <span role="cell" :class="{ 'col-span-2 text-xs': isNarrow }" class="truncate text-muted">
            {{ namesCompany ? entry.company.name : placeInWords(t, formats, entry) }}
          </span>
        </div>
      </div>
    </div>
  </div>
</template>
