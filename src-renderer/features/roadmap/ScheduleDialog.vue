<script setup lang="ts">
import { ref } from 'vue'
import { planFor } from '#shared/roadmap/lanes'
import { dayAt } from '#shared/time/zones'
import { useText } from '../../i18n/text'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import { useDesk } from '../companies/desk'
import { usePlanning, type Card } from './use-planning'

const { card } = defineProps<{ card: Card }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const desk = useDesk()
const { plan } = usePlanning()
const day = ref(card.scheduledFor ?? dayAt(Date.now(), desk.timeZone).add({ weeks: 2 }).toString())

async function schedule(): Promise<void> {
  await plan(card, planFor('next', day.value))
  emit('close')
}
</script>

<template>
  <UiDialog open :title="t('roadmap.schedule.title')" @update:open="emit('close')">
    <UiForm :action="schedule" :submit-label="t('roadmap.schedule.submit')" @cancel="emit('close')">
      <p dir="auto" class="wrap-anywhere">{{ card.title }}</p>
      <UiField
        v-model="day"
        name="scheduledFor"
        type="date"
        max="2199-12-30"
        :label="t('roadmap.schedule.day')"
        :hint="t('roadmap.schedule.hint')"
      />
    </UiForm>
  </UiDialog>
</template>
