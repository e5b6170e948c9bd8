<script setup lang="ts">
import { useServer } from '../../bridge/use-server'
import { useProblemText, useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import QuotaFigure from './QuotaFigure.vue'

const t = useText()
const describe = useProblemText()
const usage = useServer('translation.usage', {})
</script>

<template>
  <UiSection :title="t('translation.settings.title')" :hint="t('translation.settings.hint')">
    <div v-if="usage.outage || usage.problems.length > 0"><ServerNotice :of="usage" /></div>
    <UiSetting
      :title="t('translation.settings.provider')"
      :hint="t('translation.settings.providerHint')"
    >
      <span v-if="usage.data" class="shrink-0" :class="{ 'text-muted': !usage.data.provider }">
        {{ usage.data.provider ?? t('translation.settings.none') }}
      </span>
    </UiSetting>
    <template v-if="usage.data?.provider">
      <UiSetting
        :title="t('translation.settings.company')"
        :hint="t('translation.settings.companyHint')"
      >
        <QuotaFigure :quota="usage.data.company" />
      </UiSetting>
      <UiSetting
        :title="t('translation.settings.account')"
        :hint="t('translation.settings.accountHint')"
      >
        <span v-if="usage.data.failure" class="max-w-64 text-right text-xs text-danger">
          {{ describe([usage.data.failure]) }}
        </span>
        <QuotaFigure v-else :quota="usage.data.account" />
      </UiSetting>
    </template>
  </UiSection>
</template>
