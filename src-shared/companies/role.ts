import { z } from 'zod'
import { timestamp } from '../text/fields'
import { grantablePermissions, type GrantablePermission } from './permissions'

export const roleSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** Plain strings, because a newer server may know permissions that a console does not. */
  permissions: z.array(z.string()),
  position: z.int(),
  createdAt: timestamp,
})

export type Role = z.infer<typeof roleSchema>

export const presetRoles = ['admin', 'manager', 'agent', 'communicator', 'viewer'] as const
export type PresetRole = (typeof presetRoles)[number]

const AGENT = [
  'tickets.view',
  'tickets.create',
  'tickets.reply',
  'tickets.edit',
  'contacts.view',
  'contacts.edit',
  'translation.use',
] as const

/** A new company gets a copy of each, which is then its own to change. */
export const presetPermissions: Readonly<Record<PresetRole, readonly GrantablePermission[]>> = {
  admin: grantablePermissions,
  manager: [
    ...AGENT,
    'tickets.export',
    'views.share',
    'contacts.export',
    'segments.edit',
    'broadcasts.view',
    'statistics.view',
    'roadmap.edit',
    'activity.view',
    'members.view',
    'members.invite',
    'settings.tags',
    'settings.replies',
  ],
  agent: AGENT,
  communicator: [
    'broadcasts.view',
    'broadcasts.compose',
    'broadcasts.send',
    'statistics.view',
    'translation.use',
  ],
  viewer: ['tickets.view', 'contacts.view', 'broadcasts.view', 'statistics.view'],
}
