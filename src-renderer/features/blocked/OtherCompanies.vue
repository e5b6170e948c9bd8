<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiChip from '../../ui/UiChip.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import { useSwitching } from '../companies/use-switching'

const t = useText()
const desk = useDesk()
const { choices, switchTo } = useSwitching()
const others = computed(() => choices.value.filter(({ id }) => id !== desk.account.company.id))
</script>

<template>
  <UiSection v-if="others.length > 0" :title="t('blocked.switch')">
    <button
      v-for="company in others"
      :key="company.id"
      type="button"
      class="flex w-full items-center gap-2 text-left first:rounded-t-lg last:rounded-b-lg hover:bg-hover"
      @click="switchTo(company)"
    >
      <UiAvatar :name="company.name" small />
      <bdi class="grow truncate">{{ company.name }}</bdi>
      <UiChip v-if="company.block">{{ t('blocked.closed') }}</UiChip>
      <ChevronRight class="text-muted" />
    </button>
  </UiSection>
</template>
