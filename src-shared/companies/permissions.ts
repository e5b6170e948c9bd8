/** What a role can hold, by module. A new permission is a line here and a label in the catalog. */
export const permissionModules = {
  tickets: [
    'tickets.view',
    'tickets.create',
    'tickets.reply',
    'tickets.edit',
    'tickets.import',
    'tickets.export',
    'views.share',
  ],
  contacts: [
    'contacts.view',
    'contacts.edit',
    'contacts.delete',
    'contacts.import',
    'contacts.export',
  ],
  segments: ['segments.edit'],
  broadcasts: ['broadcasts.view', 'broadcasts.compose', 'broadcasts.send', 'notices.send'],
  statistics: ['statistics.view'],
  roadmap: ['roadmap.edit'],
  translation: ['translation.use'],
  activity: ['activity.view'],
  members: ['members.view', 'members.invite', 'members.remove', 'members.manage'],
  settings: [
    'settings.company',
    'settings.tags',
    'settings.replies',
    'settings.widget',
    'settings.wording',
    'settings.keys',
    'settings.billing',
  ],
} as const

export const grantablePermissions = Object.values(permissionModules).flat()

/** These come with being a member, and cannot be revoked. */
export const basicPermissions = ['company.view', 'inbox.read'] as const

export const permissions = [...basicPermissions, ...grantablePermissions]

export type GrantablePermission = (typeof grantablePermissions)[number]
export type Permission = (typeof permissions)[number]
