<script setup lang="ts">
import { Link, Mail, Plus } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { ReceivedInvitation } from '#shared/team/invitation-endpoints'
import { useText } from '../../i18n/text'
import WayIn from '../accounts/WayIn.vue'
import AnswerDialog from '../team/AnswerDialog.vue'
import RedeemDialog from '../team/RedeemDialog.vue'
import { useReceivedInvitations } from '../team/use-received-invitations'
import CreateCompanyDialog from './CreateCompanyDialog.vue'
import { useDesk } from './desk'

/** The invitations that wait, and for someone who is in no company the other ways into one. */
const t = useText()
const desk = useDesk()
const { invitations } = useReceivedInvitations()
const answering = shallowRef<ReceivedInvitation>()
const dialog = ref<'create' | 'redeem'>()
const hasNoCompany = computed(() => desk.isPlatform && !desk.account.user.isOperator)
</script>

<template>
  <div
    v-if="hasNoCompany || invitations.length > 0"
    class="mx-auto flex w-full max-w-2xl flex-col gap-2 wrap-anywhere"
  >
    <h2 v-if="hasNoCompany" class="text-body font-semibold">{{ t('companies.none') }}</h2>
    <WayIn
      v-for="invitation in invitations"
      :key="invitation.id"
      :icon="Mail"
      :title="t('invitations.received.item', { company: invitation.company_name })"
      :hint="t('invitations.list.from', { name: invitation.inviter_name })"
      @click="answering = invitation"
    />
    <template v-if="hasNoCompany">
      <WayIn
        :icon="Plus"
        :title="t('companies.create.title')"
        :hint="t('companies.create.hint')"
        @click="dialog = 'create'"
      />
      <WayIn
        :icon="Link"
        :title="t('invitations.redeem.title')"
        :hint="t('invitations.redeem.hint')"
        @click="dialog = 'redeem'"
      />
    </template>
  </div>
  <AnswerDialog v-if="answering" :invitation="answering" @close="answering = undefined" />
  <CreateCompanyDialog v-if="dialog === 'create'" @close="dialog = undefined" />
  <RedeemDialog v-else-if="dialog === 'redeem'" @close="dialog = undefined" />
</template>
