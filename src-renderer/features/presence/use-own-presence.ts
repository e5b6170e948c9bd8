import { refDebounced, useDocumentVisibility, useIdle, useTimeoutFn } from '@vueuse/core'
import { computed, onMounted, onWatcherCleanup, ref, watch } from 'vue'
import { LIFETIME, type Activity } from '#shared/presence/presence'
import { MINUTE, SECOND } from '#shared/time/clock'
import { useCore } from '../../bridge/core'
import { useDesk } from '../companies/desk'

/** Stepping through a list is not viewing each ticket. */
const DWELL = SECOND / 2
const TYPING_PAUSE = 5 * SECOND
const AWAY_AFTER = 5 * MINUTE

/** Tells colleagues that the user is on a ticket. A hidden or idle window says nothing. */
export function useOwnPresence(ticketId: string) {
  const core = useCore()
  const desk = useDesk()
  const visibility = useDocumentVisibility()
  const { idle } = useIdle(AWAY_AFTER)
  const isMounted = ref(false)
  const hasStayed = refDebounced(isMounted, DWELL)
  onMounted(() => (isMounted.value = true))
  const activity = ref<Activity>('viewing')
  const pause = useTimeoutFn(() => (activity.value = 'viewing'), TYPING_PAUSE, { immediate: false })

  const isHere = computed(() => {
    const isReachable = desk.me !== undefined && desk.sync?.connection === 'online'
    return hasStayed.value && isReachable && visibility.value === 'visible' && !idle.value
  })

  /** After a sign-out it fails, and the last report then expires by itself. */
  function report(now: Activity | null): void {
    void Promise.allSettled([core.command('presence.report', { ticketId, activity: now })])
  }

  watch(isHere, (here) => here && onWatcherCleanup(() => report(null)))
  watch([isHere, activity], ([here, now]) => {
    if (!here) return
    report(now)
    const lifetime = now === 'viewing' ? LIFETIME.viewing : LIFETIME.typing
    const timer = setInterval(() => report(now), lifetime * 0.45)
    onWatcherCleanup(() => clearInterval(timer))
  })

  /** Call it with each keystroke, and with `viewing` when the text is gone. */
  return (now: Activity): void => {
    activity.value = now
    pause.start()
  }
}
