<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiIconButton from '../../ui/UiIconButton.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import FailedJobs from './FailedJobs.vue'
import RecentMailList from './RecentMailList.vue'
import SlowWorkList from './SlowWorkList.vue'

const t = useText()
const report = useServer('diagnostics.report', {})
</script>

<template>
  <div class="relative grow overflow-y-auto">
    <div class="mx-auto flex max-w-5xl flex-col gap-6 p-6">
      <ServerNotice :of="report" />
      <div v-if="report.data" class="relative flex flex-col gap-8">
        <UiIconButton
          :icon="RefreshCw"
          :label="t('diagnostics.refresh')"
          class="absolute -top-1 right-0"
          @click="report.reload"
        />
        <FailedJobs
          :jobs="report.data.failed_jobs"
          :total="report.data.failed_job_count"
          :can-retry="!report.outage"
        />
        <SlowWorkList
          kind="requests"
          :rows="report.data.slow_requests"
          :limit="report.data.slow_request_ms"
        />
        <SlowWorkList
          kind="queries"
          :rows="report.data.slow_queries"
          :limit="report.data.slow_query_ms"
          :is-off="!report.data.captures_queries"
        />
        <RecentMailList :rows="report.data.recent_mail" />
      </div>
    </div>
  </div>
</template>
