import { createRouter, createWebHashHistory, START_LOCATION } from 'vue-router'
import type { Core } from '../bridge/core'
import ContactsPage from '../features/contacts/ContactsPage.vue'
import BroadcastPage from '../features/notifications/broadcasts/BroadcastPage.vue'
import BroadcastsPage from '../features/notifications/broadcasts/BroadcastsPage.vue'
import InboxPage from '../features/notifications/inbox/InboxPage.vue'
import RoadmapPage from '../features/roadmap/RoadmapPage.vue'
import SegmentsPage from '../features/segments/SegmentsPage.vue'
import StatisticsPage from '../features/statistics/StatisticsPage.vue'
import TicketsPage from '../features/tickets/TicketsPage.vue'
import SettingsPage from './SettingsPage.vue'

export function createAppRouter(core: Core) {
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      { name: 'tickets', path: '/tickets/:view/:id?', component: TicketsPage },
      { name: 'roadmap', path: '/roadmap/:id?', component: RoadmapPage },
      { name: 'broadcasts', path: '/broadcasts', component: BroadcastsPage },
      { name: 'broadcast', path: '/broadcasts/:id', component: BroadcastPage, props: true },
      { name: 'statistics', path: '/statistics/:tab?', component: StatisticsPage },
      { name: 'inbox', path: '/inbox', component: InboxPage },
      { name: 'contacts', path: '/contacts/:id?', component: ContactsPage },
      { name: 'segments', path: '/segments', component: SegmentsPage },
      { name: 'settings', path: '/settings/:tab(widget)?', component: SettingsPage },
      { name: 'home', path: '/:elsewhere(.*)*', redirect: '/tickets/needs-reply' },
    ],
  })

  // A start with no address of its own returns to where the console was.
  router.beforeEach(async (to, from) => {
    if (from !== START_LOCATION || to.redirectedFrom?.fullPath !== '/') return true
    const { route } = await core.query('preferences.get', null)
    return route === '/' || route === to.fullPath ? true : route
  })
  router.afterEach((to, _from, failure) => {
    if (!failure) core.command('preferences.set', { route: to.fullPath }).catch(console.error)
  })
  return router
}
