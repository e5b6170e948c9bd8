import {
  Activity,
  ChartLine,
  Inbox,
  MapIcon,
  Megaphone,
  Settings,
  Tags,
  Users,
  UsersRound,
} from '@lucide/vue'
import RoadmapLink from '../../features/roadmap/RoadmapLink.vue'
import { listedViews } from '../../features/tickets/list/listed-views'
import ViewLinks from '../../features/tickets/list/ViewLinks.vue'
import TicketsPage from '../../features/tickets/TicketsPage.vue'
import { inCompany, onePage, type Module } from './page'

// Only the tickets' page is part of the first script, which every start has to read.
const ContactsPage = () => import('../../features/contacts/ContactsPage.vue')
const BroadcastPage = () => import('../../features/notifications/broadcasts/BroadcastPage.vue')
const BroadcastsPage = () => import('../../features/notifications/broadcasts/BroadcastsPage.vue')
const RoadmapPage = () => import('../../features/roadmap/RoadmapPage.vue')
const SegmentsPage = () => import('../../features/segments/SegmentsPage.vue')
const StatisticsPage = () => import('../../features/statistics/StatisticsPage.vue')

const tickets: Module = {
  title: 'tickets.title',
  icon: Inbox,
  group: 'tickets',
  needs: ['tickets.view'],
  links: ViewLinks,
  routes: [{ name: 'tickets', path: '/tickets/:view/:id?', component: TicketsPage }],
  pages: listedViews.map(({ view }) => ({
    id: `tickets-${view}`,
    title: `tickets.views.${view}`,
    path: `/tickets/${view}`,
  })),
}

const team: Module = {
  title: 'app.pages.team',
  icon: UsersRound,
  group: 'company',
  needs: ['members.view', 'members.invite', 'members.remove', 'members.manage'],
  pages: [
    {
      id: 'members',
      title: 'app.pages.members',
      path: '/team',
      tab: () => import('../../features/team/MembersPage.vue'),
    },
    {
      id: 'roles',
      title: 'app.pages.roles',
      path: '/team/roles',
      when: inCompany,
      tab: () => import('../../features/team/RolesPage.vue'),
    },
  ],
}

const settings: Module = {
  title: 'settings.title',
  icon: Settings,
  group: 'company',
  when: inCompany,
  pages: [
    {
      id: 'settings',
      title: 'app.pages.general',
      path: '/settings',
      needs: ['settings.company', 'settings.tags'],
      tab: () => import('../../features/companies/GeneralSettings.vue'),
    },
    {
      id: 'saved-replies',
      title: 'composer.replies.title',
      path: '/settings/saved-replies',
      needs: ['settings.replies'],
      tab: () => import('../../features/saved-replies/SavedRepliesPage.vue'),
    },
    {
      id: 'widget',
      title: 'app.pages.widget',
      path: '/settings/widget',
      needs: ['settings.widget'],
      tab: () => import('../../features/widget/WidgetPage.vue'),
    },
    {
      id: 'wording',
      title: 'wording.title',
      path: '/settings/wording',
      needs: ['settings.wording'],
      tab: () => import('../../features/wording/WordingPage.vue'),
    },
    {
      id: 'api-keys',
      title: 'app.pages.apiKeys',
      path: '/settings/api-keys',
      needs: ['settings.keys'],
      tab: () => import('../../features/companies/ApiKeysPage.vue'),
    },
    {
      id: 'import',
      title: 'app.pages.import',
      path: '/settings/import',
      needs: ['tickets.import', 'contacts.import'],
      tab: () => import('../../features/transfer/ImportPage.vue'),
    },
    {
      id: 'billing',
      title: 'app.pages.billing',
      path: '/settings/billing',
      needs: ['settings.billing'],
      when: ({ hasBilling }) => hasBilling,
      tab: () => import('../../features/billing/BillingPage.vue'),
    },
  ],
}

/** Those that are not kept to a company also serve the operators, whose customers are the users. */
export const companyModules: readonly Module[] = [
  tickets,
  onePage('roadmap', RoadmapPage, {
    title: 'roadmap.title',
    icon: MapIcon,
    group: 'product',
    needs: ['tickets.view'],
    when: inCompany,
    links: RoadmapLink,
    pattern: '/:id?',
  }),
  onePage('broadcasts', BroadcastsPage, {
    title: 'broadcasts.title',
    icon: Megaphone,
    group: 'product',
    needs: ['broadcasts.view'],
    routes: [{ name: 'broadcast', path: '/broadcasts/:id', component: BroadcastPage, props: true }],
  }),
  onePage('statistics', StatisticsPage, {
    title: 'statistics.title',
    icon: ChartLine,
    group: 'product',
    needs: ['statistics.view'],
    pattern: '/:tab?',
  }),
  onePage('contacts', ContactsPage, {
    title: 'contacts.title',
    icon: Users,
    group: 'people',
    needs: ['contacts.view'],
    when: inCompany,
    pattern: '/:id?',
  }),
  onePage('segments', SegmentsPage, {
    title: 'segments.title',
    icon: Tags,
    group: 'people',
    needs: ['contacts.view', 'segments.edit'],
    when: inCompany,
  }),
  team,
  onePage('activity', () => import('../../features/activity/ActivityPage.vue'), {
    title: 'app.pages.activity',
    icon: Activity,
    group: 'company',
    needs: ['activity.view'],
  }),
  settings,
]
