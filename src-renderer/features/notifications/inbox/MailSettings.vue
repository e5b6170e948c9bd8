<script setup lang="ts">
import { useProblemText, useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiNotice from '../../../ui/UiNotice.vue'
import UiSection from '../../../ui/UiSection.vue'
import UiSetting from '../../../ui/UiSetting.vue'
import { useDesk } from '../../companies/desk'
import { useMailStatus } from './use-mail-status'

const t = useText()
const formats = useFormats()
const describe = useProblemText()
const isDemoServer = useDesk().account.server.kind === 'demo'
const { status, problems } = useMailStatus()
</script>

<template>
  <UiSection :title="t('inbox.mail.title')" :hint="t('inbox.mail.hint')">
    <template v-if="status">
      <UiSetting
        :title="t(`inbox.mail.${status.transport}.title`)"
        :hint="
          status.demo || isDemoServer
            ? t('inbox.mail.demo')
            : t(`inbox.mail.${status.transport}.hint`, { from: status.from })
        "
      />
      <UiSetting v-if="status.folder" :title="t('inbox.mail.folder')" :hint="status.folder" />
      <div v-if="status.delayed + status.failed > 0" class="flex flex-col gap-2">
        <UiNotice v-if="status.trouble" tone="warning">
          {{ t('inbox.mail.delayed', { count: status.delayed }) }}
          {{ t(`inbox.mail.troubles.${status.trouble}`) }}
        </UiNotice>
        <UiNotice v-if="status.failed > 0" tone="danger">
          {{ t('inbox.mail.failed', { count: status.failed }) }}
        </UiNotice>
      </div>
    </template>
    <p v-if="problems.length > 0" class="text-xs text-muted">
      {{
        status
          ? t('inbox.mail.remembered', { time: formats.moment(status.checkedAt) })
          : t('inbox.mail.unknown')
      }}
      {{ describe(problems) }}
    </p>
    <p v-else-if="!status" class="text-muted">{{ t('inbox.mail.checking') }}</p>
  </UiSection>
</template>
