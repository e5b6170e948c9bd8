import { computed, inject, provide, reactive, type InjectionKey } from 'vue'
import { useRoute } from 'vue-router'
import type { Desk } from '../../features/companies/desk'
import { isOpenTo, openModules, type Module, type Page, type Viewer } from './page'

declare module 'vue-router' {
  interface RouteMeta {
    module?: Module
    page?: Page
  }
}

function viewerAt({ block, isPlatform, account, can }: Desk): Viewer {
  return {
    place: block ? 'blocked' : isPlatform ? 'platform' : 'company',
    isOperator: account.user.isOperator,
    hasBilling: account.billing !== null,
    can,
  }
}

function createNavigation(modules: readonly Module[], desk: Desk) {
  const route = useRoute()
  const viewer = computed(() => viewerAt(desk))
  const open = computed(() => openModules(modules, viewer.value))
  const current = computed(() => open.value.find(({ title }) => title === route.meta.module?.title))
  return reactive({
    open,
    /** The module of the route, if it is open to the user. */
    current,
    isAllowed: computed(() => !!current.value && isOpenTo(viewer.value, route.meta.page ?? {})),
  })
}

export type Navigation = ReturnType<typeof createNavigation>

const navigationKey: InjectionKey<Navigation> = Symbol('navigation')

export function provideNavigation(modules: readonly Module[], desk: Desk): Navigation {
  const navigation = createNavigation(modules, desk)
  provide(navigationKey, navigation)
  return navigation
}

/** Where the user may go, and where they are. */
export function useNavigation(): Navigation {
  const navigation = inject(navigationKey)
  if (!navigation) throw new Error('Nobody is signed in')
  return navigation
}
