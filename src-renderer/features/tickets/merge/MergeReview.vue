<script setup lang="ts">
import { ArrowDown, ArrowUpDown } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Ticket } from '#shared/tickets/ticket'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'
import UiButton from '../../../ui/UiButton.vue'
import UiForm from '../../../ui/UiForm.vue'
import UiNotice from '../../../ui/UiNotice.vue'
import { TAKE_BACK_DELAY, usePlace } from '../../outbox/use-undo'
import { effectsOf } from './effects'
import MergeCard from './MergeCard.vue'
import { shortNameOf } from './ticket-name'

const { ticket, otherId } = defineProps<{ ticket: Ticket; otherId: string }>()
const emit = defineEmits<{ back: []; close: [] }>()
const t = useText()
const core = useCore()
const toasts = useToasts()
const markPlace = usePlace()
const isSwapped = ref(false)
const { data: other } = useQuery('tickets.detail', () => ({ id: otherId }))
const { data: relations } = useQuery('tickets.relations', () => ({
  id: isSwapped.value ? ticket.id : otherId,
}))

const plan = computed(() => {
  if (!other.value) return undefined
  const chosen = other.value.ticket
  const [duplicate, target] = isSwapped.value ? [chosen, ticket] : [ticket, chosen]
  const effects = effectsOf(t, duplicate, target, relations.value?.original ?? target)
  return { duplicate, target, effects, combines: duplicate.contactId === target.contactId }
})

async function merge(duplicate: Ticket, target: Ticket, combines: boolean): Promise<void> {
  const names = { duplicate: shortNameOf(t, duplicate), target: shortNameOf(t, target) }
  const args = { ticketId: target.id, duplicateId: duplicate.id }
  const goBack = markPlace()
  const id = await core.command('outbox.add', {
    name: 'ticket.merge',
    args,
    delay: TAKE_BACK_DELAY,
  })
  toasts.show({
    text: t(combines ? 'merge.merged' : 'merge.linked', names),
    undo: () => core.command('outbox.discard', { id }).then(goBack),
    lasts: TAKE_BACK_DELAY,
  })
  emit('close')
}

// The focus is on what there is to read, so that a second Enter cannot merge unseen.
const summary = useTemplateRef<HTMLElement>('summary')
watch(summary, (element) => element?.focus())
watch(other, (detail) => detail === null && emit('back'))
</script>

<template>
  <UiForm
    v-if="plan"
    :action="async () => plan && merge(plan.duplicate, plan.target, plan.combines)"
    :submit-label="t(plan.combines ? 'merge.submit' : 'merge.submitLink')"
    @cancel="emit('close')"
  >
    <div ref="summary" tabindex="-1" class="flex flex-col gap-1 outline-none">
      <MergeCard :ticket="plan.duplicate" class="rounded-lg border px-3 py-2" />
      <p class="flex items-center gap-2 pl-3 text-muted">
        <ArrowDown />
        <span class="grow">{{ t(plan.combines ? 'merge.into' : 'merge.repeats') }}</span>
        <UiButton tone="quiet" :icon="ArrowUpDown" @click="isSwapped = !isSwapped">{{
          t('merge.swap')
        }}</UiButton>
      </p>
      <MergeCard :ticket="plan.target" class="rounded-lg border border-accent px-3 py-2" />
    </div>
    <ul aria-live="polite" class="flex list-disc flex-col gap-1.5 pl-5 marker:text-muted">
      <li v-for="effect in plan.effects" :key="effect" class="wrap-anywhere">{{ effect }}</li>
    </ul>
    <UiNotice tone="warning">{{ t('merge.final') }}</UiNotice>
    <template #actions>
      <UiButton tone="quiet" class="mr-auto -ml-3" @click="emit('back')">{{
        t('merge.back')
      }}</UiButton>
    </template>
  </UiForm>
</template>
