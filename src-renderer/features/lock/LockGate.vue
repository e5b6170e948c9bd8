<script setup lang="ts">
import { useEventListener, useThrottleFn } from '@vueuse/core'
import { ref, watchEffect } from 'vue'
import { SECOND } from '#shared/time/clock'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useToasts } from '../../ui/toasts'
import LockScreen from './LockScreen.vue'

const core = useCore()
const toasts = useToasts()
const { data: lock } = useQuery('lock.state', null)

// Once it has been shown, the console stays under the lock screen, with all that was typed.
const hasBeenOpen = ref(false)
watchEffect(() => (hasBeenOpen.value ||= lock.value?.isLocked === false))

const noteActivity = useThrottleFn(
  () => toasts.attempt(core.command('lock.noteActivity', null)),
  2 * SECOND,
)
useEventListener(
  () => (lock.value?.idleMinutes ? window : null),
  ['keydown', 'input', 'pointerdown', 'pointermove', 'wheel'],
  () => void noteActivity(),
  { capture: true, passive: true },
)
</script>

<template>
  <slot v-if="hasBeenOpen" />
  <LockScreen v-if="lock?.isLocked" />
</template>
