<script setup lang="ts">
import { computed } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import type { Choices, Preview } from '#shared/transfer/api'
import { offeredFields, type Field, type ImportKind } from '#shared/transfer/vocabulary'
import { useText } from '../../i18n/text'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSetting from '../../ui/UiSetting.vue'

const {
  kind,
  columns,
  chosen = [],
} = defineProps<{ kind: ImportKind; columns: Preview['columns']; chosen?: Choices['columns'] }>()
const emit = defineEmits<{ map: [column: string, field: Field] }>()
const t = useText()

const rows = computed(() =>
  columns.map(({ name, example, field }) => ({
    name,
    example: example || t('importing.columns.empty'),
    field: chosen.find((column) => column.name === name)?.field ?? field,
    // A column of our own export may have a field that is not offered otherwise.
    options: enumOptions(t, 'importField', [...new Set([...offeredFields[kind], field])]),
  })),
)
</script>

<template>
  <UiSection :title="t('importing.columns.title')" :hint="t(`importing.columns.hint.${kind}`)">
    <UiSetting
      v-for="{ name, example, field, options } in rows"
      :key="name"
      :title="name"
      :hint="example"
      class="py-1.5! [&_p]:truncate"
    >
      <UiSelect
        :model-value="field"
        :label="t('importing.columns.becomes', { name })"
        :options
        layout="bare"
        :class="{ '[&_select]:text-muted': field === 'keep' || field === 'ignore' }"
        @update:model-value="emit('map', name, $event)"
      />
    </UiSetting>
  </UiSection>
</template>
