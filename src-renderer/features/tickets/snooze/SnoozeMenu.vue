<script setup lang="ts">
import { AlarmClock, CalendarClock, MessageSquareReply } from '@lucide/vue'
import { computed, ref } from 'vue'
import { snoozePresets } from '#shared/tickets/snooze-presets'
import { systemTimeZone } from '#shared/time/zones'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiDialog from '../../../ui/UiDialog.vue'
import UiMenu from '../../../ui/UiMenu.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import SnoozeTimeForm from './SnoozeTimeForm.vue'
import { useSnoozeWords } from './use-snooze-words'

const isOpen = defineModel<boolean>('open', { default: false })
/** Null is until the customer replies. */
const emit = defineEmits<{ choose: [until: number | null] }>()

const t = useText()
const formats = useFormats()
const { when } = useSnoozeWords()
const isPicking = ref(false)
const presets = computed(() => snoozePresets(formats.value.now(), systemTimeZone()))

function pick(until: number): void {
  isPicking.value = false
  emit('choose', until)
}
</script>

<template>
  <UiMenu v-model:open="isOpen">
    <template #trigger><slot name="trigger" /></template>
    <UiMenuItem
      v-for="{ name, until } in presets"
      :key="name"
      :icon="AlarmClock"
      :label="t(`views.snooze.presets.${name}`)"
      :hint="when(until)"
      @select="emit('choose', until)"
    />
    <UiMenuItem
      :icon="MessageSquareReply"
      :label="t('views.snooze.reply')"
      @select="emit('choose', null)"
    />
    <UiMenuItem
      :icon="CalendarClock"
      :label="t('views.snooze.custom')"
      @select="isPicking = true"
    />
    <slot />
  </UiMenu>
  <UiDialog v-model:open="isPicking" :title="t('views.snooze.customTitle')">
    <SnoozeTimeForm @choose="pick" @cancel="isPicking = false" />
  </UiDialog>
</template>
