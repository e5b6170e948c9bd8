import { AlarmClock, AlarmClockOff } from '@lucide/vue'
import { ref } from 'vue'
import { snoozePresets } from '#shared/tickets/snooze-presets'
import { systemTimeZone } from '#shared/time/zones'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { useShortcut } from '../../../ui/shortcuts'

interface Target {
  readonly snooze: (until: number | null) => unknown
  readonly unsnooze: () => unknown
  readonly canSnooze: () => boolean
  readonly canUnsnooze: () => boolean
  /** Given for a selection: its name, for as long as it takes the keys. */
  readonly leadsAs?: () => string | undefined
}

/** The key and the palette's entries, for the open ticket or a selection. Gives the menu's state. */
export function useSnoozing({ snooze, unsnooze, canSnooze, canUnsnooze, leadsAs }: Target) {
  const t = useText()
  const isMenuOpen = ref(false)
  const hasKeys = () => !leadsAs || leadsAs() !== undefined
  const presets = () => snoozePresets(Date.now(), systemTimeZone())
  const about = () => ({ hint: leadsAs?.(), leads: leadsAs !== undefined })

  async function openMenu(): Promise<void> {
    // The palette gives the focus back as it closes, which would close a menu that was open already.
    await new Promise(requestAnimationFrame)
    isMenuOpen.value = true
  }

  const snoozeAction = (when: string, run: () => unknown) => ({
    ...about(),
    label: t('views.snooze.action', { when }),
    icon: AlarmClock,
    searchOnly: true,
    run,
  })

  useShortcut('snooze', openMenu, { when: () => hasKeys() && canSnooze(), leadsAs })
  offerActions(() =>
    hasKeys() && canSnooze()
      ? [
          ...presets().map(({ name, until }) =>
            snoozeAction(t(`views.snooze.presets.${name}`), () => snooze(until)),
          ),
          snoozeAction(t('views.snooze.reply'), () => snooze(null)),
        ]
      : [],
  )
  offerActions(() =>
    hasKeys() && canUnsnooze()
      ? [{ ...about(), label: t('views.snooze.end'), icon: AlarmClockOff, run: unsnooze }]
      : [],
  )
  return isMenuOpen
}
