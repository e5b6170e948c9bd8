<script setup lang="ts">
import { ref } from 'vue'
import { snoozePresets, snoozeTimeOf } from '#shared/tickets/snooze-presets'
import { systemTimeZone, wallClockAt } from '#shared/time/zones'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiField from '../../../ui/UiField.vue'
import UiForm from '../../../ui/UiForm.vue'

const emit = defineEmits<{ choose: [until: number]; cancel: [] }>()

const t = useText()
const { now } = useFormats().value
const zone = systemTimeZone()
const tomorrow = snoozePresets(now(), zone).find(({ name }) => name === 'tomorrow')
const wallClock = ref(wallClockAt(tomorrow?.until ?? now(), zone))

const submit = () =>
  Promise.resolve().then(() => emit('choose', snoozeTimeOf(wallClock.value, now(), zone)))
</script>

<template>
  <UiForm :action="submit" :submit-label="t('app.shortcut.snooze')" @cancel="emit('cancel')">
    <UiField
      v-model="wallClock"
      name="until"
      type="datetime-local"
      :min="wallClockAt(now(), zone)"
      max="2199-12-30T23:59"
      :label="t('views.snooze.time')"
      :hint="t('views.snooze.timeHint', { zone })"
    />
  </UiForm>
</template>
