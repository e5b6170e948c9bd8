<script setup lang="ts">
import { computed, ref } from 'vue'
import type { BroadcastStatistics } from '#shared/statistics/entities'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'
import UiDialog from '../../ui/UiDialog.vue'
import { useDesk } from '../companies/desk'
import RecipientList from './RecipientList.vue'
import { useNames } from './use-names'

const { broadcast } = defineProps<{ broadcast: BroadcastStatistics }>()
const t = useText()
const desk = useDesk()
const names = useNames()
const formats = useFormats()
const isOpen = ref(false)
const list = ref<'read' | 'unread'>('read')
const isOffline = computed(() => ['offline', 'paused'].includes(desk.sync?.connection ?? ''))
const sizes = computed(() => ({
  read: broadcast.read,
  unread: broadcast.received - broadcast.read,
}))
</script>

<template>
  <span v-if="isOffline">{{ t('statistics.recipients.offline') }}</span>
  <button
    v-else
    type="button"
    class="rounded-sm font-medium text-accent hover:underline"
    @click="isOpen = true"
  >
    {{ t('statistics.recipients.open') }}
  </button>
  <UiDialog v-model:open="isOpen" :title="names.broadcast(broadcast)" wide>
    <div class="mb-3 flex flex-wrap gap-2">
      <UiChip
        v-for="(size, name) in sizes"
        :key="name"
        as="button"
        :tone="list === name ? 'accent' : 'plain'"
        :aria-pressed="list === name"
        @click="list = name"
      >
        {{ t(`statistics.recipients.${name}`) }} · {{ formats.number(size) }}
      </UiChip>
    </div>
    <p v-if="!desk.can('contacts.view')" class="mb-3 text-xs text-muted">
      {{ t('statistics.recipients.unnamedHint') }}
    </p>
    <RecipientList
      :key="list"
      :broadcast-id="broadcast.id"
      :read="list === 'read'"
      :size="sizes[list]"
    />
  </UiDialog>
</template>
