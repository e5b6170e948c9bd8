<script setup lang="ts">
import { useTimeoutPoll } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import { SECOND } from '#shared/time/clock'
import { importKinds, type ImportKind } from '#shared/transfer/vocabulary'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiColumn from '../../ui/UiColumn.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import FilePicker from './FilePicker.vue'
import ImportDraft from './ImportDraft.vue'
import ImportRun from './ImportRun.vue'

const t = useText()
const desk = useDesk()
const imports = useServer('imports.list', {})
const picked = shallowRef<{ kind: ImportKind; file: File }>()

const kinds = computed(() => importKinds.filter((kind) => desk.can(`${kind}.import`)))
const runs = computed(() => imports.data?.data.filter(({ state }) => state !== 'draft') ?? [])

useTimeoutPoll(async () => {
  if (desk.isOnline && runs.value.some(({ state }) => state === 'running')) await imports.reload()
}, SECOND / 2)
</script>

<template>
  <UiColumn>
    <ServerNotice :of="imports" />
    <ImportDraft v-if="picked" v-bind="picked" @close="picked = undefined" />
    <template v-else>
      <UiSection :title="t('importing.pick.title')" :hint="t('importing.pick.hint')">
        <FilePicker
          v-for="kind in kinds"
          :key="kind"
          :kind
          @picked="picked = { kind, file: $event }"
        />
      </UiSection>
      <UiSection
        v-if="runs.length > 0"
        :title="t('importing.recent')"
        :hint="t('importing.recentHint')"
      >
        <ImportRun v-for="run in runs" :key="run.id" :run />
      </UiSection>
    </template>
  </UiColumn>
</template>
