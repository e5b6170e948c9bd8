import { watch } from 'vue'
import { START_LOCATION, useRouter } from 'vue-router'
import { useCore } from '../../bridge/core'
import type { Desk } from '../../features/companies/desk'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { landingPage } from './page'
import type { Navigation } from './use-navigation'

/** There is no "forbidden" page. Home, and every route that is refused, leads to an allowed one. */
export function useLanding(desk: Desk, navigation: Navigation): void {
  const t = useText()
  const core = useCore()
  const router = useRouter()
  const toasts = useToasts()
  const landing = () => landingPage(navigation.open, desk.me?.defaultPage ?? null)

  async function land(): Promise<void> {
    const { name, meta } = router.currentRoute.value
    const page = landing()
    await router.replace(page?.path ?? { name: 'inbox' })
    // A block has a screen that says why, and the end of one needs no excuse.
    if (desk.block || name === 'blocked') return
    if (meta.module) toasts.show({ text: t('app.landing.refused') })
    else if (!page && !desk.isPlatform) toasts.show({ text: t('app.landing.nothing') })
  }

  watch(
    () => [router.currentRoute.value, desk.knowsPermissions, navigation.isAllowed] as const,
    ([route, knowsPermissions, isAllowed]) => {
      if (route !== START_LOCATION && knowsPermissions && !isAllowed) void land()
    },
    { immediate: true },
  )

  // A block passes, so the default outlasts it.
  watch(
    () => !desk.block && !!desk.me?.defaultPage && landing()?.id !== desk.me.defaultPage,
    (isLost) => isLost && toasts.attempt(core.mutate('member.setDefaultPage', { page: null })),
    { immediate: true },
  )
}
