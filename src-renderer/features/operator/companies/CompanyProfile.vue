<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { EndpointAnswers } from '#shared/api/endpoints'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiFacts from '../../../ui/UiFacts.vue'
import PaymentHistory from '../../billing/PaymentHistory.vue'
import { useBillingWords } from '../../billing/use-billing-words'
import LastActive from './LastActive.vue'
import PersonName from './PersonName.vue'

const { company } = defineProps<{ company: EndpointAnswers['companies.get'] }>()
const t = useText()
const formats = useFormats()
const words = useBillingWords()

const known = (facts: { name: string; value: string }[]) => facts.filter(({ value }) => value)

const facts = computed(() =>
  known([
    {
      name: t('billing.fields.country'),
      value: company.country ? formats.value.country(company.country) : '',
    },
    { name: t('billing.fields.created'), value: words.day(company.created_at) },
    { name: t('billing.fields.companyId'), value: company.billing ? company.id : '' },
  ]),
)

const subscription = computed(() => {
  const { billing } = company
  if (!billing) return []
  return known([
    { name: t('billing.fields.status'), value: t(`billing.status.${billing.status}`) },
    { name: t('billing.fields.plan'), value: words.plan(billing) },
    { name: t('billing.fields.expiry'), value: words.day(billing.ends_at) },
    { name: t('billing.fields.totalPaid'), value: words.sums(billing.total_paid) },
    { name: t('billing.fields.lastPayment'), value: words.day(billing.last_paid_at) },
  ])
})
</script>

<template>
  <div class="divide-y overflow-y-auto *:px-4 *:py-3">
    <section v-if="company.owner" class="flex flex-col items-start gap-1">
      <h3 class="mb-1 text-xs font-semibold">{{ t('billing.fields.owner') }}</h3>
      <p class="flex w-full items-center justify-between gap-2">
        <PersonName :person="company.owner" class="font-medium" />
        <LastActive :at="company.owner.last_active_at" />
      </p>
      <a
        :href="`mailto:${company.owner.email}`"
        target="_blank"
        class="wrap-anywhere text-accent hover:underline"
      >
        {{ company.owner.email }}
      </a>
      <p v-if="company.owner.phone">{{ company.owner.phone }}</p>
    </section>
    <UiFacts :title="t('billing.own.title')" :facts="subscription" />
    <PaymentHistory v-if="company.billing" :company />
    <section>
      <div class="mb-1 flex justify-between text-xs">
        <h3 class="font-semibold">{{ t('billing.fields.members') }}</h3>
        <span class="text-muted">{{ t('billing.fields.lastActive') }}</span>
      </div>
      <ul class="-mx-2">
        <li v-for="member in company.members" :key="member.id">
          <RouterLink
            :to="{ name: 'users', params: { id: member.id } }"
            class="flex h-8 items-center gap-2 rounded-sm px-2 hover:bg-hover"
          >
            <UiAvatar :name="member.name" small />
            <PersonName :person="member" class="grow" />
            <LastActive :at="member.last_active_at" />
          </RouterLink>
        </li>
      </ul>
    </section>
    <UiFacts :title="t('billing.fields.company')" :facts />
  </div>
</template>
