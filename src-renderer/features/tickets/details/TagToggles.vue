<script setup lang="ts">
import { Check } from '@lucide/vue'
import { classificationOf, tagKinds, type TagKind } from '#shared/tags/tag'
import type { TicketDetail } from '#shared/tickets/bridge'
import { hasTag } from '#shared/tickets/ticket-tags'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'
import { useDesk } from '../../companies/desk'
import { useTicketActions } from '../use-ticket-actions'
import ClassificationChoice from './ClassificationChoice.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const t = useText()
const desk = useDesk()
const actions = useTicketActions()

/** A hidden tag is shown only on the tickets that have it, so that it can be taken off. */
const offered = (kind: TagKind) =>
  desk
    .tagsOfKind(kind)
    .filter((tag) => !classificationOf(tag))
    .map((tag) => ({ tag, isOn: hasTag(detail.ticket, tag) }))
    .filter(({ tag, isOn }) => tag.visible || isOn)
</script>

<template>
  <fieldset :disabled="!desk.can('tickets.edit')" class="flex min-w-0 flex-col gap-3">
    <ClassificationChoice :ticket="detail.ticket" />
    <div v-for="kind in tagKinds" :key="kind" role="group" :aria-label="t(`tags.${kind}.title`)">
      <h3 class="mb-2 text-xs font-semibold">{{ t(`tags.${kind}.title`) }}</h3>
      <div class="flex flex-wrap gap-1">
        <UiChip
          v-for="{ tag, isOn } in offered(kind)"
          :key="tag.id"
          as="button"
          :hue="isOn ? tag.color : undefined"
          :icon="isOn ? Check : undefined"
          :aria-pressed="isOn"
          @click="actions.toggleTag(tag)"
        >
          {{ tag.name }}
        </UiChip>
        <p v-if="offered(kind).length === 0" class="text-xs text-muted">
          {{ t('tags.noneOffered') }}
        </p>
      </div>
    </div>
  </fieldset>
</template>
