<script setup lang="ts">
import { CalendarX, CreditCard, Lock, ShieldBan, UserX } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import UiColumn from '../../ui/UiColumn.vue'
import UiNotice from '../../ui/UiNotice.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import UiSection from '../../ui/UiSection.vue'
import HowToPay from '../billing/HowToPay.vue'
import { useDesk } from '../companies/desk'
import LanguageSelect from '../profile/LanguageSelect.vue'
import BlockedActions from './BlockedActions.vue'
import OtherCompanies from './OtherCompanies.vue'

const t = useText()
const desk = useDesk()

const screens = {
  'user-deleted': { icon: UserX, about: 'user' },
  'user-blocked': { icon: ShieldBan, about: 'user' },
  'owner-blocked': { icon: Lock, about: 'owner' },
  'first-payment-required': { icon: CreditCard, about: 'payment' },
  'payment-expired': { icon: CalendarX, about: 'payment' },
} as const

const about = computed(() => desk.block && screens[desk.block].about)
const reason = computed(() => desk.block === 'user-blocked' && desk.account.user.blockReason)
const owner = computed(() => about.value !== 'user' && desk.membership?.owner)
</script>

<template>
  <div v-if="desk.block" class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('app.pages.blocked')" />
    <UiColumn>
      <div class="flex flex-col items-start gap-2 pt-6">
        <span class="mb-2 grid size-10 place-items-center rounded-lg bg-warning-tint text-warning">
          <component :is="screens[desk.block].icon" class="size-5" />
        </span>
        <h2 class="text-title font-semibold wrap-anywhere">
          {{ t(`blocked.title.${desk.block}`, { company: desk.companyName }) }}
        </h2>
        <p class="text-body text-muted">{{ t(`blocked.body.${desk.block}`) }}</p>
        <p v-if="desk.sync?.pending" class="text-body">
          {{ t('blocked.waiting', { count: desk.sync.pending }) }}
        </p>
      </div>
      <UiNotice v-if="!desk.isOnline" tone="warning">{{ t('blocked.offline') }}</UiNotice>
      <UiSection v-if="reason" :title="t('blocked.reason')">
        <p dir="auto" class="wrap-anywhere whitespace-pre-line">{{ reason }}</p>
      </UiSection>
      <HowToPay v-else-if="about === 'payment' && desk.membership?.isOwner" />
      <UiSection v-else-if="owner" :title="t('blocked.whomToAsk')">
        <p class="flex flex-wrap justify-between gap-x-6 wrap-anywhere">
          {{ t('blocked.owner', { name: owner.name }) }}
          <a
            :href="`mailto:${owner.email}`"
            target="_blank"
            class="text-accent underline underline-offset-2"
          >
            {{ owner.email }}
          </a>
        </p>
      </UiSection>
      <BlockedActions />
      <OtherCompanies />
      <LanguageSelect class="border-t pt-4" />
    </UiColumn>
  </div>
</template>
