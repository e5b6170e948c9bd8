<script setup lang="ts">
import { useId } from 'vue'
import { dateOrders, type DateOrder } from '#shared/transfer/vocabulary'
import { useText } from '../../i18n/text'

defineProps<{ date: string }>()
const order = defineModel<DateOrder | undefined>({ required: true })
const t = useText()
const id = useId()
</script>

<template>
  <div
    role="radiogroup"
    :aria-labelledby="id"
    :class="{ 'bg-warning-tint': !order }"
    class="last:rounded-b-lg"
  >
    <p :id>{{ t('importing.dates.question', { date }) }}</p>
    <div class="mt-1.5 flex flex-wrap gap-x-6 gap-y-1">
      <label v-for="value in dateOrders" :key="value" class="flex items-center gap-2 py-0.5">
        <input v-model="order" type="radio" :name="id" :value class="accent-accent" />
        {{ t(`importing.dates.${value}`) }}
      </label>
    </div>
  </div>
</template>
