import { computed, inject, provide, reactive, type InjectionKey } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw, type RouteMeta } from 'vue-router'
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
  const router = useRouter()
  const viewer = computed(() => viewerAt(desk))
  const open = computed(() => openModules(modules, viewer.value))
  const moduleOf = ({ module }: RouteMeta) =>
    open.value.find(({ title }) => title === module?.title)
  const admits = (meta: RouteMeta) => !!moduleOf(meta) && isOpenTo(viewer.value, meta.page ?? {})
  return reactive({
    open,
    /** The module of the route, if it is open to the user. */
    current: computed(() => moduleOf(route.meta)),
    isAllowed: computed(() => admits(route.meta)),
    /** Whether a link is worth showing. */
    leadsTo: (to: RouteLocationRaw) => admits(router.resolve(to).meta),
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
