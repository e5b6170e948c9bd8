<script setup lang="ts">
import type { GroupWorkload } from '#shared/statistics/bridge'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useFigures } from './use-figures'
import { useNames } from './use-names'

defineProps<{ kind: 'agents' | 'categories'; groups: readonly GroupWorkload[] }>()
const t = useText()
const names = useNames()
const formats = useFormats()
const { duration } = useFigures()
</script>

<template>
  <div class="rounded-lg border">
    <table :aria-label="t(`statistics.support.${kind}`)" class="w-full table-fixed text-right">
      <thead class="text-xs text-muted">
        <tr class="*:h-9 *:px-2 *:py-1.5 *:font-medium">
          <th class="w-[28%] pl-4! text-left">{{ t(`statistics.support.${kind}`) }}</th>
          <th>{{ t('statistics.support.created') }}</th>
          <th>{{ t('statistics.support.resolved') }}</th>
          <th class="@max-2xl:hidden">{{ t('statistics.support.reopened') }}</th>
          <th>{{ t('statistics.support.firstReply') }}</th>
          <th class="pr-4!">{{ t('statistics.support.resolution') }}</th>
        </tr>
      </thead>
      <tbody class="tabular-nums">
        <tr v-for="group in groups" :key="group.id ?? ''" class="border-t *:h-9 *:px-2">
          <th
            scope="row"
            :class="group.id ? 'font-medium' : 'font-normal text-muted'"
            class="truncate pl-4! text-left"
          >
            {{ names[kind](group.id) }}
          </th>
          <td>{{ formats.number(group.created) }}</td>
          <td>{{ formats.number(group.resolved) }}</td>
          <td class="@max-2xl:hidden">{{ formats.number(group.reopened) }}</td>
          <td>{{ duration(group.firstReply) }}</td>
          <td class="pr-4!">{{ duration(group.resolution) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
