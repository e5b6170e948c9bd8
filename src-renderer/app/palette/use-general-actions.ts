import { Cloud, CloudOff, Lock, LogOut, RefreshCw, SquarePen, SunMoon } from '@lucide/vue'
import { useRoute, useRouter } from 'vue-router'
import { enumLabel } from '#shared/i18n/enums'
import { themes } from '#shared/preferences/bridge'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useDesk } from '../../features/companies/desk'
import { usePreference } from '../../features/preferences/use-preference'
import { useNewTicket } from '../../features/tickets/forms/use-new-ticket'
import { useText } from '../../i18n/text'
import { offerActions, type Action } from '../../ui/actions'
import { useNavigation } from '../navigation/use-navigation'

const LAST = Number.MAX_SAFE_INTEGER

/** What the palette offers on every page, also where a narrow window has no sidebar. */
export function useGeneralActions(signOut: () => void): void {
  const t = useText()
  const core = useCore()
  const desk = useDesk()
  const route = useRoute()
  const router = useRouter()
  const navigation = useNavigation()
  const newTicket = useNewTicket()
  const theme = usePreference('theme')
  const workOffline = usePreference('workOffline')
  const { data: lock } = useQuery('lock.state', null)

  async function startTicket(): Promise<void> {
    await router.push('/tickets/needs-reply')
    newTicket.isOpen = true
  }

  // The list of tickets has a shortcut for it.
  const offersTicket = () =>
    route.name !== 'tickets' && desk.can('tickets.create') && navigation.leadsTo('/tickets/all')

  const all = (): (Action | false)[] => [
    offersTicket() && { label: t('app.newTicket'), icon: SquarePen, run: startTicket },
    {
      label: t(workOffline.value ? 'sync.workOnline' : 'sync.workOffline'),
      icon: workOffline.value ? Cloud : CloudOff,
      run: () => (workOffline.value = !workOffline.value),
    },
    !workOffline.value && {
      label: t('sync.now'),
      icon: RefreshCw,
      run: () => core.command('sync.now', null),
    },
    Boolean(lock.value?.idleMinutes) && {
      label: t('profile.lock.now'),
      icon: Lock,
      run: () => core.command('lock.now', null),
    },
    {
      label: t(
        desk.account.server.kind === 'demo' ? 'accounts.leaveDemo.title' : 'accounts.signOut.title',
      ),
      icon: LogOut,
      run: signOut,
    },
    ...themes.map((value) => ({
      label: enumLabel(t, 'theme', value),
      hint: t('settings.theme'),
      icon: SunMoon,
      checked: theme.value === value,
      searchOnly: true,
      run: () => (theme.value = value),
    })),
  ]

  offerActions(() => all().flatMap((action) => (action ? { ...action, rank: LAST } : [])))
}
