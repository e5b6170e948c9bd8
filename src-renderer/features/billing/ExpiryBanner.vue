<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { daysLeft } from '#shared/billing/subscription'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const desk = useDesk()
const formats = useFormats()

const warning = computed(() => {
  const expiry = desk.membership?.expiry
  if (!expiry || desk.block) return undefined
  const count = daysLeft(expiry.endsAt, formats.value.now())
  // The end has passed for an operator, whom no block stops, or for a console that is offline.
  const kind = count <= 0 ? 'over' : expiry.isTrial ? 'trial' : 'paid'
  return t(`blocked.banner.${kind}`, { count, day: formats.value.day(expiry.endsAt) })
})
</script>

<template>
  <UiNotice v-if="warning" tone="warning" class="rounded-none! border-b">
    {{ warning }}
    <RouterLink
      v-if="desk.can('settings.billing')"
      to="/settings/billing"
      class="font-semibold underline underline-offset-2"
    >
      {{ t('blocked.howToPay') }}
    </RouterLink>
    <template v-else-if="desk.membership?.owner">
      {{ t('blocked.banner.ask', { name: desk.membership.owner.name }) }}
    </template>
  </UiNotice>
</template>
