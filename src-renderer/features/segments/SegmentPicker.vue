<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import type { Contact } from '#shared/contacts/contact'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiChip from '../../ui/UiChip.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { useDesk } from '../companies/desk'

const { contact } = defineProps<{ contact: Contact }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()

const rows = computed(() =>
  desk.segments.map(({ identifier: segment, values }) => {
    const has = (value: string) =>
      contact.segments.some((link) => link.segment === segment && link.value === value)
    return { segment, chosen: values.filter(has), offered: values.filter((value) => !has(value)) }
  }),
)

function change(verb: 'add' | 'remove', segment: string, value: string): void {
  void toasts.attempt(
    core.mutate(`contact.${verb}SegmentValue`, { contactId: contact.id, segment, value }),
  )
}
</script>

<template>
  <div class="min-w-0">
    <h3 class="mb-1.5 text-xs font-semibold">{{ t('segments.title') }}</h3>
    <div
      v-for="{ segment, chosen, offered } in rows"
      :key="segment"
      role="group"
      :aria-label="segment"
      class="grid min-h-7 grid-cols-[minmax(0,2fr)_minmax(0,3fr)] items-center gap-x-2"
    >
      <span class="truncate text-muted">{{ segment }}</span>
      <span v-if="!desk.can('contacts.edit')" class="wrap-anywhere">{{
        chosen.join(', ') || t('segments.none')
      }}</span>
      <div v-else class="flex flex-wrap items-center gap-x-1">
        <UiChip
          v-for="value in chosen"
          :key="value"
          as="button"
          tone="accent"
          :icon="X"
          class="my-0.5 flex-row-reverse"
          :title="t('tickets.filter.remove')"
          @click="change('remove', segment, value)"
        >
          {{ value }}
        </UiChip>
        <UiMenu v-if="offered.length > 0">
          <template #trigger
            ><UiIconButton :icon="Plus" :label="t('segments.addTo', { segment })"
          /></template>
          <UiMenuItem
            v-for="value in offered"
            :key="value"
            :label="value"
            @select="change('add', segment, value)"
          />
        </UiMenu>
        <span v-else-if="chosen.length === 0" class="text-muted">{{ t('segments.noValues') }}</span>
      </div>
    </div>
  </div>
</template>
