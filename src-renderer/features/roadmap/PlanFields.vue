<script setup lang="ts">
import { computed } from 'vue'
import { enumLabel } from '#shared/i18n/enums'
import { laneOf, type Plan } from '#shared/roadmap/lanes'
import { progresses, type Ticket } from '#shared/tickets/ticket'
import { dayAt, timeOfWallClock } from '#shared/time/zones'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { useDesk } from '../companies/desk'
import MenuChip from '../tickets/details/MenuChip.vue'
import DayField from './DayField.vue'
import { usePlanning } from './use-planning'
import VisibilityField from './VisibilityField.vue'

const { ticket } = defineProps<{ ticket: Ticket }>()
const t = useText()
const desk = useDesk()
const toasts = useToasts()
const planning = usePlanning()
const readonly = computed(() => !desk.can('roadmap.edit'))
const plan = (changes: Partial<Plan>) => toasts.attempt(planning.plan(ticket, changes))

/** A plain question is spared two empty dates. */
const hasDates = computed(() => ticket.classification !== 'unclassified' || laneOf(ticket) !== null)
const shippedOn = computed(() =>
  ticket.shippedAt === null ? null : dayAt(ticket.shippedAt, desk.timeZone).toString(),
)
/** Noon is the same day for most readers elsewhere too. */
const shipOn = (day: string | null) =>
  plan({ shippedAt: day === null ? null : timeOfWallClock(`${day}T12:00`, desk.timeZone) })
</script>

<template>
  <fieldset :aria-label="t('roadmap.title')" class="min-w-0">
    <h3 class="mb-2 text-xs font-semibold">{{ t('roadmap.title') }}</h3>
    <div class="grid grid-cols-[minmax(72px,max-content)_minmax(0,1fr)] items-center gap-2">
      <slot />
      <span class="text-muted">{{ t('tickets.fields.progress') }}</span>
      <MenuChip
        :value="enumLabel(t, 'progress', ticket.progress)"
        :title="t('tickets.fields.progress')"
        :tone="ticket.progress === 'new' ? 'plain' : 'accent'"
        :readonly
      >
        <UiMenuItem
          v-for="progress in progresses"
          :key="progress"
          :label="enumLabel(t, 'progress', progress)"
          :checked="progress === ticket.progress"
          @select="progress !== ticket.progress && plan({ progress })"
        />
      </MenuChip>
      <!-- A date that is half typed must not pass to the next ticket. -->
      <template v-if="hasDates">
        <DayField
          :key="`scheduled ${ticket.id}`"
          :label="t('roadmap.scheduled')"
          :day="ticket.scheduledFor"
          :readonly
          @change="plan({ scheduledFor: $event })"
        />
        <DayField
          :key="`shipped ${ticket.id}`"
          :label="t('roadmap.shipped')"
          :day="shippedOn"
          :readonly
          @change="shipOn"
        />
      </template>
      <VisibilityField :ticket :readonly />
    </div>
  </fieldset>
</template>
