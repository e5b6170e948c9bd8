<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { EVERYONE, isEveryone } from '#shared/notifications/audience'
import { useProblemText, useText } from '../../../../i18n/text'
import UiMenu from '../../../../ui/UiMenu.vue'
import UiMenuItem from '../../../../ui/UiMenuItem.vue'
import UiMultiSelect from '../../../../ui/UiMultiSelect.vue'
import UiSelect from '../../../../ui/UiSelect.vue'
import { useEditor } from '../editor'
import OptionRow from '../OptionRow.vue'
import { useFilters } from './use-filters'

const t = useText()
const describe = useProblemText()
const editor = useEditor()
const { shown, hidden, show } = useFilters()
const audience = computed(() => editor.broadcast.audience)
const hasSeveralSegments = computed(
  () => new Set(audience.value.segments.map(({ segment }) => segment)).size > 1,
)
</script>

<template>
  <section :aria-label="t('broadcasts.audience.title')">
    <h2 class="mb-3 text-body font-semibold">{{ t('broadcasts.audience.title') }}</h2>
    <p v-if="shown.length === 0">{{ t('broadcasts.audience.everyone') }}</p>
    <div class="grid gap-x-4 gap-y-2 @2xl:grid-cols-2">
      <OptionRow v-for="{ id, label, controls } in shown" :key="id" :label>
        <div class="grid auto-cols-fr grid-flow-col gap-2">
          <template v-for="control in controls" :key="control.label">
            <UiMultiSelect
              v-if="control.multiple"
              :label="control.label"
              :options="control.options"
              :model-value="control.chosen(audience)"
              @update:model-value="editor.choose(control.choose($event))"
            />
            <UiSelect
              v-else
              layout="filling"
              :label="control.label"
              :options="[{ value: '', label: t('app.picker.any') }, ...control.options]"
              :model-value="control.chosen(audience)[0] ?? ''"
              @update:model-value="editor.choose(control.choose([$event]))"
            />
          </template>
        </div>
      </OptionRow>
      <OptionRow v-if="hasSeveralSegments" :label="t('segments.title')">
        <UiSelect
          layout="filling"
          :label="t('segments.title')"
          :options="enumOptions(t, 'segmentMatch')"
          :model-value="audience.segmentMatch"
          @update:model-value="editor.choose({ audience: { segmentMatch: $event } })"
        />
      </OptionRow>
    </div>
    <p
      v-if="editor.mistakes.audience.length > 0"
      role="alert"
      data-mistake
      tabindex="-1"
      class="mt-2 text-xs text-danger"
    >
      {{ describe(editor.mistakes.audience) }}
    </p>
    <div
      v-if="editor.isDraft && editor.canWrite"
      class="mt-2 flex h-7 items-center justify-between"
    >
      <UiMenu v-if="hidden.length > 0">
        <template #trigger>
          <button
            type="button"
            class="flex items-center gap-1.5 rounded-sm font-medium text-accent"
          >
            <Plus /> {{ t('broadcasts.audience.addFilter') }}
          </button>
        </template>
        <UiMenuItem
          v-for="{ id, label } in hidden"
          :key="id"
          :label
          class="capitalize"
          @select="show(id)"
        />
      </UiMenu>
      <button
        v-if="!isEveryone(audience)"
        type="button"
        class="ml-auto rounded-sm text-xs text-muted hover:text-text"
        @click="editor.choose({ audience: EVERYONE })"
      >
        {{ t('broadcasts.audience.clear') }}
      </button>
    </div>
  </section>
</template>
