import { Bell, CircleUser, LifeBuoy, Lock } from '@lucide/vue'
import { onePage, type Module } from './page'

const InboxPage = () => import('../../features/notifications/inbox/InboxPage.vue')

/** These need no permission, so they are all that is left to someone who is blocked. */
export const personalModules: readonly Module[] = [
  onePage('blocked', () => import('../../features/blocked/BlockedPage.vue'), {
    title: 'app.pages.blocked',
    icon: Lock,
    group: 'company',
    when: ({ place }) => place === 'blocked',
  }),
  onePage('inbox', InboxPage, { title: 'inbox.title', icon: Bell }),
  onePage('appeals', () => import('../../features/appeals/AppealsPage.vue'), {
    title: 'app.pages.appeals',
    icon: LifeBuoy,
    when: ({ isOperator }) => !isOperator,
    pattern: '/:id?',
  }),
  {
    title: 'accounts.title',
    icon: CircleUser,
    pages: [
      {
        id: 'profile',
        title: 'app.pages.profile',
        path: '/account',
        tab: () => import('../../features/profile/ProfilePage.vue'),
      },
      {
        id: 'security',
        title: 'app.pages.security',
        path: '/account/security',
        tab: () => import('../../features/profile/SecurityPage.vue'),
      },
      {
        id: 'device',
        title: 'app.pages.device',
        path: '/account/device',
        tab: () => import('../../features/preferences/DevicePage.vue'),
      },
    ],
  },
]
