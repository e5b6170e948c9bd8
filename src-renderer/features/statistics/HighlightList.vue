<script setup lang="ts">
import type { TitledHighlight } from '#shared/statistics/bridge'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'

defineProps<{ kind: 'features' | 'bugs'; tickets: readonly TitledHighlight[] }>()
const t = useText()
const formats = useFormats()
const votesText = (count: number) =>
  t('statistics.overview.voteCount', { count, number: formats.value.number(count) })
</script>

<template>
  <section :aria-label="t(`statistics.overview.${kind}`)" class="min-w-0 rounded-lg border pb-2">
    <h2 class="p-4 pb-2 font-semibold">{{ t(`statistics.overview.${kind}`) }}</h2>
    <p v-if="tickets.length === 0" class="px-4 pb-2 text-muted">
      {{ t(`statistics.overview.${kind}Empty`) }}
    </p>
    <ol v-else>
      <li v-for="ticket in tickets" :key="ticket.id" class="flex h-8 items-center gap-2 px-4">
        <template v-if="ticket.title !== null">
          <span class="min-w-10 shrink-0 text-xs text-muted tabular-nums"
            >#{{ ticket.number }}</span
          >
          <RouterLink
            :to="{ name: 'tickets', params: { view: 'all', id: ticket.id } }"
            dir="auto"
            class="truncate hover:underline"
          >
            {{ ticket.title }}
          </RouterLink>
        </template>
        <span v-else>{{ t('statistics.overview.ticket', { number: `#${ticket.number}` }) }}</span>
        <UiChip v-if="kind === 'bugs' && ticket.isResolved">{{
          t('statistics.overview.resolved')
        }}</UiChip>
        <span class="ml-auto shrink-0 pl-2 text-muted tabular-nums">
          {{ kind === 'features' ? votesText(ticket.votes) : formats.age(ticket.createdAt) }}
        </span>
      </li>
    </ol>
  </section>
</template>
