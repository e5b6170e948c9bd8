<script setup lang="ts">
import { Plus, Tags } from '@lucide/vue'
import { ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import UiAction from '../../ui/UiAction.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useDesk } from '../companies/desk'
import SegmentCard from './SegmentCard.vue'

const t = useText()
const core = useCore()
const desk = useDesk()
const { data: counts } = useQuery('segments.counts', null)
const isCreating = ref(false)
const identifier = ref('')

async function create(): Promise<void> {
  await core.mutate('segment.create', {
    segmentId: crypto.randomUUID(),
    identifier: identifier.value,
  })
  identifier.value = ''
  isCreating.value = false
}
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('segments.title')">
      <UiAction
        v-if="desk.can('segments.edit')"
        :icon="Plus"
        :label="t('segments.new')"
        @click="isCreating = true"
      />
    </UiPageHeader>
    <UiEmpty
      v-if="desk.segments.length === 0"
      :icon="Tags"
      :title="t('segments.empty')"
      :hint="t('segments.emptyHint')"
    />
    <div
      v-else
      class="grid grid-cols-[repeat(auto-fill,minmax(320px,1fr))] content-start items-start gap-4 overflow-y-auto p-6"
    >
      <SegmentCard
        v-for="segment in desk.segments"
        :key="segment.id"
        :segment
        :counts="counts ?? {}"
      />
    </div>
    <UiDialog v-model:open="isCreating" :title="t('segments.new')">
      <UiForm :action="create" :submit-label="t('segments.create')">
        <UiField
          v-model="identifier"
          name="identifier"
          :label="t('app.field.identifier')"
          :hint="t('segments.identifierHint')"
          autocomplete="off"
        />
      </UiForm>
    </UiDialog>
  </div>
</template>
