<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ListedBroadcast } from '#shared/statistics/bridge'
import { dayAt } from '#shared/time/zones'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiMeter from '../../ui/UiMeter.vue'
import UiPager from '../../ui/UiPager.vue'
import { useDesk } from '../companies/desk'
import StateChip from '../notifications/broadcasts/StateChip.vue'
import TypeChip from '../notifications/TypeChip.vue'
import { isAhead } from './read-curve'
import { shareOf, useFigures } from './use-figures'
import { useNames } from './use-names'
import { useStatisticsRoute } from './use-statistics-route'

const PAGE_SIZE = 25

const { broadcasts, selectedId } = defineProps<{
  broadcasts: readonly ListedBroadcast[]
  selectedId?: string
}>()
const t = useText()
const desk = useDesk()
const names = useNames()
const formats = useFormats()
const { percent } = useFigures()
const { changed } = useStatisticsRoute()

const page = ref(1)
const shown = computed(() => broadcasts.slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE))
watch(
  [() => selectedId, () => broadcasts.length],
  () => {
    const index = broadcasts.findIndex(({ id }) => id === selectedId)
    page.value = 1 + Math.floor(Math.max(0, index) / PAGE_SIZE)
  },
  { immediate: true },
)

const dayOf = (at: number | null) =>
  at === null
    ? t('statistics.noValue')
    : formats.value.shortDay(dayAt(at, desk.timeZone).toString())
</script>

<template>
  <div class="overflow-hidden rounded-lg border">
    <table :aria-label="t('statistics.tabs.broadcasts')" class="w-full table-fixed text-left">
      <thead class="text-xs text-muted">
        <tr class="*:h-9 *:px-3 *:font-medium">
          <th class="pl-4!">{{ t('statistics.broadcasts.broadcast') }}</th>
          <th class="w-28 @max-4xl:hidden">{{ t('statistics.broadcasts.type') }}</th>
          <th class="w-30 @max-3xl:hidden">{{ t('statistics.broadcasts.sent') }}</th>
          <th class="w-24 text-right">{{ t('statistics.broadcasts.received') }}</th>
          <th class="w-36 @4xl:w-[26%] @4xl:pl-10!">{{ t('statistics.broadcasts.read') }}</th>
          <th class="w-28 @max-xl:hidden">{{ t('statistics.broadcasts.visibility') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="broadcast in shown"
          :key="broadcast.id"
          :class="broadcast.id === selectedId ? 'bg-accent-tint' : 'hover:bg-hover'"
          class="relative border-t *:h-10 *:px-3"
        >
          <th scope="row" class="truncate pl-4! font-semibold">
            <RouterLink
              :to="changed({ broadcast: broadcast.id })"
              :aria-current="broadcast.id === selectedId"
              class="row-link"
            >
              <bdi>{{ names.broadcast(broadcast) }}</bdi>
            </RouterLink>
          </th>
          <td class="@max-4xl:hidden"><TypeChip :type="broadcast.type" /></td>
          <td class="text-muted @max-3xl:hidden">{{ dayOf(broadcast.publishedAt) }}</td>
          <template v-if="isAhead(broadcast, formats.now())">
            <td class="text-right text-muted">{{ t('statistics.noValue') }}</td>
            <td class="text-muted @4xl:pl-10!">{{ t('statistics.broadcasts.notSent') }}</td>
          </template>
          <template v-else>
            <td class="text-right tabular-nums">{{ formats.number(broadcast.received) }}</td>
            <td class="@4xl:pl-10!">
              <div class="flex items-center gap-2">
                <UiMeter :share="broadcast.read / broadcast.received" />
                <span class="w-12 shrink-0 text-right tabular-nums">
                  {{ percent(shareOf(broadcast.read, broadcast.received)) }}
                </span>
              </div>
            </td>
          </template>
          <td class="@max-xl:hidden"><StateChip :broadcast /></td>
        </tr>
      </tbody>
    </table>
    <UiPager
      v-if="broadcasts.length > PAGE_SIZE"
      :page
      :size="PAGE_SIZE"
      :total="broadcasts.length"
      @turn="page = $event"
    />
  </div>
</template>
