<script setup lang="ts">
import { X } from '@lucide/vue'
import { ref } from 'vue'
import { RouterLink } from 'vue-router'
import { VOTERS_PER_PAGE } from '#shared/roadmap/bridge'
import type { Ticket } from '#shared/tickets/ticket'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiFailure from '../../ui/UiFailure.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiPager from '../../ui/UiPager.vue'
import UiTime from '../../ui/UiTime.vue'
import { useDesk } from '../companies/desk'
import ContactAvatar from '../contacts/ContactAvatar.vue'
import { useVoting } from './use-voting'
import VoterField from './VoterField.vue'

const { ticket } = defineProps<{ ticket: Ticket }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const page = ref(1)
const { data: list, problems } = useQuery('tickets.voters', () => ({
  id: ticket.id,
  page: page.value,
}))
const { add, remove, voterName } = useVoting(ticket.id)

async function addAndShow(address: string): Promise<void> {
  await add(address)
  page.value = 1
}
</script>

<template>
  <section :aria-label="t('votes.title')">
    <h3 class="mb-2 text-xs font-semibold">
      {{ t('votes.title') }}
      <span class="ml-1 font-normal text-muted tabular-nums">{{
        formats.number(ticket.votes)
      }}</span>
    </h3>
    <VoterField
      v-if="
        ticket.classification === 'feature_request' &&
        desk.can('tickets.edit') &&
        desk.can('contacts.view')
      "
      :action="addAndShow"
      class="-mr-1.5 mb-1.5"
    />
    <UiFailure v-if="problems.length > 0" :problems />
    <p v-else-if="ticket.votes === 0" class="text-muted">{{ t('votes.none') }}</p>
    <p v-else-if="!desk.can('contacts.view')" class="text-muted">{{ t('votes.hidden') }}</p>
    <template v-else-if="list">
      <ul class="-mr-1.5">
        <li v-for="voter in list.voters" :key="voter.contactId" class="flex h-7 items-center gap-2">
          <ContactAvatar :contact="voter.contact" small />
          <RouterLink
            :to="{ name: 'contacts', params: { id: voter.contactId } }"
            :title="voter.contact?.email ?? undefined"
            class="grow truncate hover:underline"
          >
            <bdi>{{ voterName(voter) }}</bdi>
          </RouterLink>
          <UiTime :at="voter.votedAt" as="day" />
          <UiIconButton
            v-if="desk.can('tickets.edit')"
            :icon="X"
            :label="t('votes.remove', { name: voterName(voter) })"
            class="-ml-1"
            @click="remove(voter)"
          />
        </li>
      </ul>
      <UiPager
        v-if="list.total > VOTERS_PER_PAGE"
        :page="list.page"
        :size="VOTERS_PER_PAGE"
        :total="list.total"
        class="-mr-1.5 h-8! border-t-0 px-0!"
        @turn="page = $event"
      />
    </template>
  </section>
</template>
