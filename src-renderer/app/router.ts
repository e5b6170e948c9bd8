import { createRouter, createWebHashHistory, START_LOCATION, type RouteRecordRaw } from 'vue-router'
import type { Core } from '../bridge/core'
import { modules } from './navigation/modules'
import type { Module } from './navigation/page'
import TabbedPage from './TabbedPage.vue'

function routesOf(module: Module): RouteRecordRaw[] {
  const own = (module.routes ?? []).map((route) => ({ ...route, meta: { module } }))
  const tabs = module.pages.flatMap((page) =>
    page.tab ? { name: page.id, path: page.path, component: page.tab, meta: { module, page } } : [],
  )
  const frame = { path: `/tabs/${module.title}`, component: TabbedPage, children: tabs }
  return tabs.length > 0 ? [...own, frame] : own
}

export function createAppRouter(core: Core) {
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      ...modules.flatMap(routesOf),
      // It shows nothing: the shell leads on from it, once it knows what the user may see.
      { name: 'home', path: '/:elsewhere(.*)*', component: { render: () => null } },
    ],
  })

  // A start with no address of its own returns to where the console was.
  router.beforeEach(async (to, from) => {
    if (from !== START_LOCATION || to.fullPath !== '/') return true
    const { route } = await core.query('preferences.get', null)
    return route === '/' ? true : route
  })
  router.afterEach((to, _from, failure) => {
    if (!failure) core.command('preferences.set', { route: to.fullPath }).catch(console.error)
  })
  return router
}
