<script setup lang="ts">
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import GatewayKeys from './GatewayKeys.vue'
import TermsForm from './TermsForm.vue'

const t = useText()
const desk = useDesk()
const terms = useServer('billingTerms.get', {})
</script>

<template>
  <UiSection :title="t('billing.terms.title')" :hint="t('billing.terms.hint')">
    <fieldset :disabled="!desk.isOnline" class="min-w-0">
      <TermsForm v-if="terms.data" :terms="terms.data" />
      <ServerNotice v-else :of="terms" />
    </fieldset>
  </UiSection>
  <GatewayKeys />
</template>
