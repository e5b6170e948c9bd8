<script setup lang="ts">
import { useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const desk = useDesk()
</script>

<template>
  <UiSection :title="t('blocked.howToPay')">
    <p dir="auto" class="wrap-anywhere whitespace-pre-line">
      {{ desk.account.billing?.instructions || t('blocked.noInstructions') }}
    </p>
  </UiSection>
</template>
