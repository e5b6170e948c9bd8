<script setup lang="ts">
import { Building2, LogIn, X } from '@lucide/vue'
import { computed } from 'vue'
import { useServer } from '../../../bridge/use-server'
import { useText } from '../../../i18n/text'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import CompanyMark from '../../companies/CompanyMark.vue'
import { useDesk } from '../../companies/desk'
import { useSwitching } from '../../companies/use-switching'
import ServerNotice from '../../sync/ServerNotice.vue'
import CompanyProfile from './CompanyProfile.vue'

const { id } = defineProps<{ id: string }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const desk = useDesk()
const { switchTo } = useSwitching()
const company = useServer('companies.get', { id })
const isMissing = computed(() => company.problems.some(({ code }) => code === 'company-not-found'))
</script>

<template>
  <aside :aria-label="t('billing.companies.details')" class="flex min-w-0 flex-col">
    <div class="pane-header justify-end pr-2.5">
      <template v-if="company.data">
        <CompanyMark :name="company.data.name" :logo="company.data.logo" />
        <h2 class="grow truncate text-body font-semibold">
          <bdi>{{ company.data.name }}</bdi>
        </h2>
        <UiButton :icon="LogIn" :disabled="!desk.isOnline" @click="switchTo(company.data)">
          {{ t('billing.companies.open') }}
        </UiButton>
      </template>
      <UiIconButton :icon="X" :label="t('app.close')" shortcut="back" @click="emit('close')" />
    </div>
    <UiEmpty
      v-if="isMissing"
      :icon="Building2"
      :title="t('billing.companies.missing')"
      :hint="t('billing.companies.missingHint')"
    />
    <ServerNotice v-else :of="company" class="rounded-none!" />
    <CompanyProfile v-if="company.data" :company="company.data" />
  </aside>
</template>
