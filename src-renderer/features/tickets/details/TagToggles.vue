<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import { classificationOf, tagKinds, type TagKind } from '#shared/tags/tag'
import type { TicketDetail } from '#shared/tickets/bridge'
import { hasTag } from '#shared/tickets/ticket-tags'
import { useText } from '../../../i18n/text'
import { useDesk } from '../../companies/desk'
import { useTicketActions } from '../use-ticket-actions'
import ClassificationChoice from './ClassificationChoice.vue'
import ToggleChip from './ToggleChip.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const t = useText()
const desk = useDesk()
const actions = useTicketActions()
const readonly = computed(() => !desk.can('tickets.edit'))

/** A hidden tag is shown only on the tickets that have it, so that it can be taken off. */
const offered = (kind: TagKind) =>
  desk
    .tagsOfKind(kind)
    .filter((tag) => !classificationOf(tag))
    .map((tag) => ({ tag, isOn: hasTag(detail.ticket, tag) }))
    .filter(({ tag, isOn }) => isOn || (tag.visible && !readonly.value))
/** An empty list is shown only to someone who can fill it. */
const kinds = computed(() => {
  const canAdd = !readonly.value && !desk.isPlatform && desk.can('settings.tags')
  return tagKinds.filter((kind) => canAdd || offered(kind).length > 0)
})
</script>

<template>
  <div class="flex min-w-0 flex-col gap-3">
    <ClassificationChoice :ticket="detail.ticket" :readonly />
    <div v-for="kind in kinds" :key="kind" role="group" :aria-label="t(`tags.${kind}.title`)">
      <h3 class="mb-2 text-xs font-semibold">{{ t(`tags.${kind}.title`) }}</h3>
      <div class="flex flex-wrap gap-1">
        <ToggleChip
          v-for="{ tag, isOn } in offered(kind)"
          :key="tag.id"
          :hue="isOn ? tag.color : undefined"
          :icon="isOn && !readonly ? Check : undefined"
          :on="isOn"
          :readonly
          @toggle="actions.toggleTag(tag)"
        >
          {{ tag.name }}
        </ToggleChip>
        <p v-if="offered(kind).length === 0" class="text-xs text-muted">
          {{ t('tags.noneOffered') }}
        </p>
      </div>
    </div>
  </div>
</template>
