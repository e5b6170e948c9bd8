<script setup lang="ts">
import { Trash2, X } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { linkName, type Segment } from '#shared/segments/segment'
import { viewOf } from '#shared/sync/streams'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiAddField from '../../ui/UiAddField.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiMeter from '../../ui/UiMeter.vue'
import UiSetting from '../../ui/UiSetting.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useDesk } from '../companies/desk'
import PageLink from '../companies/PageLink.vue'

const { segment, counts } = defineProps<{
  segment: Segment
  counts: Readonly<Record<string, number>>
}>()

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const segmentId = segment.id
const canEdit = computed(() => desk.can('segments.edit'))
const hasCounts = computed(() => viewOf('contacts', desk.can) !== undefined)
const isDeleting = ref(false)
const removing = shallowRef<string>()

const rows = computed(() =>
  segment.values.map((value) => {
    const link = linkName({ segment: segment.identifier, value })
    return { value, link, count: counts[link] ?? 0 }
  }),
)
const largest = computed(() => Math.max(1, ...rows.value.map(({ count }) => count)))

const allowNew = (allowNewValues: boolean) =>
  toasts.attempt(core.mutate('segment.setAllowNewValues', { segmentId, allowNewValues }))
</script>

<template>
  <fieldset :aria-label="segment.identifier" class="min-w-0 divide-y rounded-lg border">
    <div class="flex h-11 items-center pr-2 pl-4">
      <h2 class="grow truncate text-body font-semibold">{{ segment.identifier }}</h2>
      <UiIconButton
        v-if="canEdit"
        :icon="Trash2"
        :label="t('segments.delete', { name: segment.identifier })"
        @click="isDeleting = true"
      />
    </div>
    <div class="py-2 pl-4" :class="canEdit ? 'pr-2' : 'pr-4'">
      <p v-if="rows.length === 0" class="py-1.5 text-muted">{{ t('segments.noValues') }}</p>
      <ul v-else class="max-h-80 overflow-y-auto">
        <li v-for="{ value, link, count } in rows" :key="value" class="flex h-8 items-center gap-3">
          <PageLink
            :to="{ name: 'contacts', query: { segment: link } }"
            class="truncate"
            :class="hasCounts ? 'w-28' : 'grow'"
            link-class="outline-offset-[-2px] hover:underline"
            :title="value"
          >
            <bdi>{{ value }}</bdi>
          </PageLink>
          <template v-if="hasCounts"
            ><UiMeter :share="count / largest" />
            <span class="min-w-12 text-right text-xs text-muted tabular-nums">{{
              formats.number(count)
            }}</span></template
          >
          <UiIconButton
            v-if="canEdit"
            :icon="X"
            :label="t('segments.remove', { name: value })"
            @click="removing = value"
          />
        </li>
      </ul>
      <UiAddField
        v-if="canEdit"
        :label="t('segments.newValue')"
        :action="(value) => core.mutate('segment.addValue', { segmentId, value })"
        class="my-1.5 mr-2"
      />
    </div>
    <UiSetting
      v-if="canEdit"
      :title="t('segments.allowNew')"
      :hint="t('segments.allowNewHint')"
      class="px-4 py-2.5"
    >
      <UiSwitch
        :model-value="segment.allowNewValues"
        :label="t('segments.allowNew')"
        @update:model-value="allowNew"
      />
    </UiSetting>
  </fieldset>
  <UiConfirm
    v-if="isDeleting"
    :title="t('segments.delete', { name: segment.identifier })"
    :warning="t('segments.deleteWarning')"
    :action="() => core.mutate('segment.delete', { segmentId })"
    @close="isDeleting = false"
  />
  <UiConfirm
    v-if="removing"
    :title="t('segments.remove', { name: removing })"
    :warning="t('segments.removeWarning')"
    :action="() => core.mutate('segment.removeValue', { segmentId, value: removing ?? '' })"
    @close="removing = undefined"
  />
</template>
