<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { titleOf, type Broadcast } from '#shared/notifications/broadcast'
import type { BroadcastDetail } from '#shared/notifications/broadcast-bridge'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiMeter from '../../../ui/UiMeter.vue'
import UiTime from '../../../ui/UiTime.vue'
import TypeChip from '../TypeChip.vue'
import { describeAudience } from './audience/describe-audience'
import StateChip from './StateChip.vue'

defineProps<{ broadcast: Broadcast; figures: BroadcastDetail['figures'] }>()
const t = useText()
const formats = useFormats()
</script>

<template>
  <tr class="relative border-b *:h-14 *:px-2 hover:bg-sidebar">
    <td class="pl-4!">
      <!-- The link's box is the whole row. -->
      <RouterLink
        :to="{ name: 'broadcast', params: { id: broadcast.id } }"
        class="block truncate font-semibold row-link"
      >
        <bdi>{{ titleOf(broadcast) || t('broadcasts.untitled') }}</bdi>
      </RouterLink>
      <p class="truncate text-xs text-muted">
        {{ describeAudience(t, formats, broadcast.audience) }}
      </p>
    </td>
    <td class="@max-xl:hidden"><TypeChip :type="broadcast.type" /></td>
    <td class="@max-2xl:hidden">
      <UiTime v-if="broadcast.sentAt" :at="broadcast.sentAt" as="day" />
    </td>
    <td class="text-right tabular-nums @max-3xl:hidden">
      {{ figures && formats.number(figures.received) }}
    </td>
    <td class="pl-8! @max-4xl:hidden">
      <span v-if="broadcast.sentAt === null" class="text-muted">{{ t('broadcasts.notSent') }}</span>
      <span v-else-if="figures?.received" class="flex items-center gap-2 tabular-nums">
        <UiMeter :share="figures.read / figures.received" />
        <span class="w-12 text-right">{{ formats.percent(figures.read / figures.received) }}</span>
      </span>
    </td>
    <td class="pl-8!"><StateChip :broadcast /></td>
  </tr>
</template>
