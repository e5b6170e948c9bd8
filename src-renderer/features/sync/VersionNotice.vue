<script setup lang="ts">
import { computed, ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'

const ACTION = 'shrink-0 font-semibold underline underline-offset-2'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const describe = useProblemText()
/** A warning with another date is news again. */
const dismissed = ref<string>()

const mismatch = computed(() => desk.sync?.connection === 'incompatible' && desk.sync.problem)
const warning = computed(() => {
  const deprecation = desk.sync?.deprecation
  if (!deprecation) return undefined
  const { sunset } = deprecation
  if (sunset === null || sunset <= formats.value.now()) return t('sync.version.deprecated')
  return t('sync.version.sunset', { day: formats.value.day(sunset) })
})
</script>

<template>
  <UiNotice v-if="mismatch" tone="danger" class="rounded-none! border-b">
    <p class="flex items-start gap-4">
      <span class="grow">{{ describe([mismatch]) }} {{ t('sync.version.paused') }}</span>
      <button type="button" :class="ACTION" @click="toasts.attempt(core.command('sync.now', null))">
        {{ t('sync.version.checkAgain') }}
      </button>
    </p>
  </UiNotice>
  <UiNotice
    v-else-if="warning && warning !== dismissed"
    tone="warning"
    class="rounded-none! border-b"
  >
    <p class="flex items-start gap-4">
      <span class="grow">{{ warning }}</span>
      <a
        v-if="desk.sync?.deprecation?.link"
        :href="desk.sync.deprecation.link"
        target="_blank"
        rel="noreferrer"
        :class="ACTION"
      >
        {{ t('sync.version.details') }}
      </a>
      <button type="button" :class="ACTION" @click="dismissed = warning">
        {{ t('app.dismiss') }}
      </button>
    </p>
  </UiNotice>
</template>
