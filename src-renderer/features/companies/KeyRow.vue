<script setup lang="ts">
import { KeyRound } from '@lucide/vue'
import { ref } from 'vue'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import { useDesk } from './desk'

/** A company's API key or a gateway's. `warning` says what revoking it will stop. */
defineProps<{
  name: string
  createdAt: string
  detail?: string
  warning: string
  revoke: () => Promise<unknown>
}>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const isAsking = ref(false)
</script>

<template>
  <div class="flex items-center gap-3">
    <KeyRound class="text-muted" />
    <div class="min-w-0 grow">
      <bdi class="block truncate font-medium">{{ name }}</bdi>
      <p class="text-xs text-muted">
        {{ t('companies.keys.created', { date: formats.day(Date.parse(createdAt)) }) }}
        <template v-if="detail">· {{ detail }}</template>
      </p>
    </div>
    <UiButton :disabled="!desk.isOnline" @click="isAsking = true">
      {{ t('companies.keys.revoke') }}
    </UiButton>
    <UiConfirm
      v-if="isAsking"
      :title="t('companies.keys.revokeTitle', { name })"
      :warning
      :submit-label="t('companies.keys.revoke')"
      :action="revoke"
      @close="isAsking = false"
    />
  </div>
</template>
