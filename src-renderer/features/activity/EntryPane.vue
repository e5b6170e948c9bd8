<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import type { ShownEntry } from '#shared/activity/shown-entry'
import { actorInWords, describeEvent } from '#shared/activity/wording'
import { enumLabel } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiFacts from '../../ui/UiFacts.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useDesk } from '../companies/desk'
import { sectionsOf } from './entry-facts'

const { entry } = defineProps<{ entry: ShownEntry }>()
const emit = defineEmits<{ close: []; narrow: [filter: { actor?: string; ticket?: string }] }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const router = useRouter()
const actor = computed(() => actorInWords(t, entry))
const ticket = computed(() => (entry.subject?.type === 'ticket' ? entry.subject.id : null))
const canOpen = computed(() => desk.can('tickets.view') && entry.company.id === desk.company?.id)
</script>

<template>
  <aside :aria-label="t('activity.pane.title')" class="flex min-w-0 flex-col">
    <div class="pane-header pr-2.5">
      <UiAvatar :name="actor" />
      <h2 class="truncate text-body font-semibold">
        <bdi>{{ actor }}</bdi>
      </h2>
      <UiChip :tone="entry.success ? 'accent' : 'danger'">
        {{ enumLabel(t, 'activityResult', entry.success ? 'success' : 'failure') }}
      </UiChip>
      <UiIconButton
        :icon="X"
        :label="t('app.close')"
        shortcut="back"
        class="ml-auto"
        @click="emit('close')"
      />
    </div>
    <div tabindex="0" class="divide-y overflow-y-auto -outline-offset-2 *:px-4 *:py-3">
      <div class="flex flex-col gap-3">
        <p class="text-body font-medium wrap-anywhere">
          {{ describeEvent(t, entry.event, entry.subject?.name) }}
        </p>
        <div v-if="entry.actor.id || ticket" class="flex flex-wrap gap-2">
          <UiButton v-if="entry.actor.id" @click="emit('narrow', { actor: entry.actor.id })">
            {{ t('activity.pane.byActor') }}
          </UiButton>
          <UiButton v-if="ticket" @click="emit('narrow', { ticket })">
            {{ t('activity.pane.byTicket') }}
          </UiButton>
          <UiButton
            v-if="ticket && canOpen"
            @click="router.push({ name: 'tickets', params: { view: 'all', id: ticket } })"
          >
            {{ t('activity.pane.openTicket') }}
          </UiButton>
        </div>
      </div>
      <UiFacts
        v-for="section in sectionsOf(t, formats, entry)"
        :key="section.title"
        v-bind="section"
      />
    </div>
  </aside>
</template>
