<script setup lang="ts">
import { Activity } from '@lucide/vue'
import { useRouter } from 'vue-router'
import { useText } from '../../i18n/text'
import UiAction from '../../ui/UiAction.vue'
import { useDesk } from '../companies/desk'
import { YEAR_HOURS } from './use-activity-filter'

/** Leads to one member's log or one ticket's, for those who may see it. */
const { actor, ticket } = defineProps<{ actor?: string; ticket?: string }>()
const t = useText()
const desk = useDesk()
const router = useRouter()
const open = () => router.push({ name: 'activity', query: { actor, ticket, hours: YEAR_HOURS } })
</script>

<template>
  <UiAction
    v-if="desk.can('activity.view')"
    :icon="Activity"
    :label="t('activity.link')"
    @click="open"
  />
</template>
