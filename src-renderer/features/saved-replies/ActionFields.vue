<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import { SENDER, type SavedReply } from '#shared/saved-replies/saved-reply'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useDesk } from '../companies/desk'

const actions = defineModel<SavedReply['actions']>({ required: true })

const t = useText()
const desk = useDesk()
const hasLabel = (id: string) => actions.value.labelIds.includes(id)
const labels = computed(() =>
  desk.tagsOfKind('label').filter(({ id, visible }) => visible || hasLabel(id)),
)
const assignees = computed(() => [
  { value: undefined, label: t('composer.actions.unchanged') },
  { value: SENDER, label: t('composer.actions.sender') },
  ...desk.members.map(({ id, name }) => ({ value: id, label: name })),
])

function change(changes: Partial<SavedReply['actions']>): void {
  actions.value = { ...actions.value, ...changes }
}

function toggleLabel(id: string): void {
  const others = actions.value.labelIds.filter((other) => other !== id)
  change({ labelIds: hasLabel(id) ? others : [...others, id] })
}
</script>

<template>
  <fieldset class="flex min-w-0 flex-col gap-2.5">
    <legend class="mb-2 font-medium">{{ t('composer.actions.withSending') }}</legend>
    <div v-if="labels.length > 0" class="flex items-center justify-between gap-4">
      <span class="shrink-0">{{ t('composer.actions.addLabels') }}</span>
      <div class="flex flex-wrap justify-end gap-1">
        <UiChip
          v-for="{ id, name, color } in labels"
          :key="id"
          as="button"
          :aria-pressed="hasLabel(id)"
          :hue="hasLabel(id) ? color : undefined"
          :icon="hasLabel(id) ? Check : undefined"
          @click="toggleLabel(id)"
          >{{ name }}</UiChip
        >
      </div>
    </div>
    <UiSelect
      :label="t('composer.actions.assignee')"
      :options="assignees"
      :model-value="assignees.find(({ value }) => value === actions.assigneeId)?.value"
      @update:model-value="change({ assigneeId: $event ?? null })"
    />
    <label class="flex items-center justify-between gap-4">
      {{ t('composer.actions.resolve') }}
      <UiSwitch
        :label="t('composer.actions.resolve')"
        :model-value="actions.resolve"
        @update:model-value="change({ resolve: $event })"
      />
    </label>
  </fieldset>
</template>
