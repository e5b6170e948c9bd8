<script setup lang="ts">
import { Calendar } from '@lucide/vue'
import { computed, reactive, ref } from 'vue'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { addDays, lengthOf, RANGE_LIMIT, rangeSchema } from '#shared/statistics/range'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { presets, useStatisticsRoute } from './use-statistics-route'

const t = useText()
const formats = useFormats()
const { place, range, go } = useStatisticsRoute()
const isChoosing = ref(false)
const typed = reactive({ from: '', to: '' })

const caption = computed(() => {
  const { period } = place.value
  if (typeof period === 'number') return t('statistics.range.last', { count: period })
  const { shortDay } = formats.value
  return t('statistics.range.span', { from: shortDay(period.from), to: shortDay(period.to) })
})

function choose(): void {
  Object.assign(typed, range.value)
  isChoosing.value = true
}

async function apply(): Promise<void> {
  if (lengthOf(typed) > RANGE_LIMIT) {
    const limit = formats.value.calendarDay(addDays(typed.from, RANGE_LIMIT - 1))
    throw refusal('too-big', { field: 'to', params: { limit } })
  }
  await go({ period: validate(rangeSchema, typed), broadcast: undefined })
  isChoosing.value = false
}
</script>

<template>
  <UiMenu>
    <template #trigger>
      <button
        type="button"
        :aria-label="t('statistics.range.label', { range: caption })"
        class="inline-flex h-[30px] min-w-0 items-center gap-1.5 rounded-sm border px-3 font-medium hover:bg-hover"
      >
        <Calendar class="-ml-0.5" /><span class="truncate">{{ caption }}</span>
      </button>
    </template>
    <UiMenuItem
      v-for="count in presets"
      :key="count"
      :label="t('statistics.range.last', { count })"
      :checked="place.period === count"
      @select="go({ period: count, broadcast: undefined })"
    />
    <UiMenuItem
      :label="t('statistics.range.choose')"
      :checked="typeof place.period !== 'number'"
      @select="choose"
    />
  </UiMenu>
  <UiDialog v-model:open="isChoosing" :title="t('statistics.range.custom')">
    <UiForm :action="apply" :submit-label="t('statistics.range.apply')">
      <div class="grid grid-cols-2 gap-3">
        <UiField v-model="typed.from" name="from" type="date" :label="t('statistics.range.from')" />
        <UiField v-model="typed.to" name="to" type="date" :label="t('statistics.range.to')" />
      </div>
    </UiForm>
  </UiDialog>
</template>
