import { Building2, Receipt, Server, UserCog } from '@lucide/vue'
import { onePage, type Module, type Viewer } from './page'

const atDesk = {
  group: 'operator',
  when: ({ place, isOperator }: Viewer) => place === 'platform' && isOperator,
} as const

export const operatorModules: readonly Module[] = [
  onePage('companies', () => import('../../features/operator/CompaniesPage.vue'), {
    ...atDesk,
    title: 'app.pages.companies',
    icon: Building2,
    pattern: '/:id?',
  }),
  onePage('users', () => import('../../features/operator/UsersPage.vue'), {
    ...atDesk,
    title: 'app.pages.users',
    icon: UserCog,
    pattern: '/:id?',
  }),
  onePage('payments', () => import('../../features/billing/PaymentsPage.vue'), {
    ...atDesk,
    title: 'app.pages.payments',
    icon: Receipt,
    when: (viewer) => atDesk.when(viewer) && viewer.hasBilling,
  }),
  {
    ...atDesk,
    title: 'app.pages.server',
    icon: Server,
    pages: [
      {
        id: 'server',
        title: 'settings.title',
        path: '/server',
        tab: () => import('../../features/operator/ServerSettings.vue'),
      },
      {
        id: 'diagnostics',
        title: 'app.pages.diagnostics',
        path: '/server/diagnostics',
        tab: () => import('../../features/diagnostics/DiagnosticsPage.vue'),
      },
      {
        id: 'logs',
        title: 'app.pages.logs',
        path: '/server/logs',
        tab: () => import('../../features/diagnostics/LogsPage.vue'),
      },
    ],
  },
]
