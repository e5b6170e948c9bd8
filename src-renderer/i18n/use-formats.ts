import { createSharedComposable, useIntervalFn } from '@vueuse/core'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { MINUTE } from '#shared/time/clock'
import { createFormats } from './formats'

export const useFormats = createSharedComposable(() => {
  const { locale } = useI18n({ useScope: 'global' })
  const now = ref(Date.now())
  useIntervalFn(() => (now.value = Date.now()), MINUTE / 2)
  // The system's region decides between 09:12 and 9:12 AM.
  const regional = () => new Intl.DateTimeFormat().resolvedOptions().locale
  return computed(() =>
    createFormats(regional().startsWith(locale.value) ? regional() : locale.value, () => now.value),
  )
})
