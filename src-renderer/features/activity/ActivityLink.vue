<script setup lang="ts">
import { Activity } from '@lucide/vue'
import { useRouter } from 'vue-router'
import { useText } from '../../i18n/text'
import { offerActions } from '../../ui/actions'
import UiButton from '../../ui/UiButton.vue'
import { useDesk } from '../companies/desk'
import { YEAR_HOURS } from './use-activity-filter'

/** Leads to one member's log or one ticket's, for those who may see it. */
const { actor, ticket } = defineProps<{ actor?: string; ticket?: string }>()
const t = useText()
const desk = useDesk()
const router = useRouter()
const open = () => router.push({ name: 'activity', query: { actor, ticket, hours: YEAR_HOURS } })

// Listed after the pages, so that "Activity" alone leads to the whole log.
offerActions(() => {
  const label = t(ticket ? 'activity.pane.byTicket' : 'activity.pane.byActor')
  const entry = { label, hint: t('activity.link'), icon: Activity, searchOnly: true, run: open }
  return desk.can('activity.view') ? [entry] : []
})
</script>

<template>
  <UiButton v-if="desk.can('activity.view')" :icon="Activity" @click="open">
    {{ t('activity.link') }}
  </UiButton>
</template>
