<script setup lang="ts">
import { computed } from 'vue'
import type { TicketSummary } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { MarkedText } from '../../../ui/text/marked-text'
import UiTime from '../../../ui/UiTime.vue'
import { contactNameOf } from '../contact-name'
import SelectionMark from '../selection/SelectionMark.vue'
import { useSelection } from '../selection/use-selection'
import TicketMarks from './TicketMarks.vue'
import TicketPreview from './TicketPreview.vue'

const { ticket } = defineProps<{ ticket: TicketSummary; selected: boolean; card: boolean }>()
// Declared, `click` is no attribute, whose new listener would draw every row again with the list.
const emit = defineEmits<{ click: [event: MouseEvent]; select: [event: MouseEvent] }>()
const t = useText()
const selection = useSelection()
const isChecked = computed(() => selection.has(ticket.id))
</script>

<template>
  <div
    role="option"
    :aria-selected="selected"
    :aria-checked="selection.count > 0 ? isChecked : undefined"
    class="group/item cursor-default select-none"
    :class="{ 'p-1.5': card }"
    @click="emit('click', $event)"
  >
    <div
      class="flex h-full flex-col px-4 outline-offset-[-2px] outline-accent"
      :class="[
        card ? 'rounded-lg border py-3' : 'border-b py-2.5',
        selected || isChecked ? 'bg-accent-tint' : 'bg-page hover:bg-sidebar',
        selected && 'group-focus-visible/list:outline-2',
        selected && (card ? 'border-accent' : 'shadow-[inset_2px_0_var(--color-accent)]'),
      ]"
    >
      <div class="flex items-baseline gap-3">
        <!-- The browser notes when it is painted, which is the end of a start for the benchmark. -->
        <MarkedText
          :text="ticket.title"
          elementtiming="ticket"
          class="grow truncate text-left font-semibold"
        />
        <UiTime :at="ticket.lastMessageAt" as="age" />
        <!-- Its padding makes a target larger than the mark. -->
        <span
          v-if="selection.isOffered"
          :title="t('triage.select')"
          class="-m-2.5 self-center p-2.5 group-hover/item:block"
          :class="{ hidden: selection.count === 0 }"
          @click.stop="emit('select', $event)"
        >
          <SelectionMark :checked="isChecked" />
        </span>
      </div>
      <template v-if="card">
        <MarkedText :text="contactNameOf(t, ticket)" class="truncate text-left" />
        <p class="mt-1 line-clamp-2 wrap-anywhere text-muted"><TicketPreview :ticket /></p>
      </template>
      <p v-else class="mt-px truncate text-muted">
        <MarkedText :text="contactNameOf(t, ticket)" class="text-text" />
        <template v-if="ticket.preview"> · <TicketPreview :ticket /></template>
      </p>
      <TicketMarks :ticket class="mt-auto" />
    </div>
  </div>
</template>
