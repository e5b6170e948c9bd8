import { z } from 'zod'
import type { Permission } from '../companies/permissions'
import { defineMutation } from '../sync/mutation'
import { id } from '../text/fields'

/** A console exports from its cache, also offline, so it tells the log through its outbox. */
function recordsExport(kind: 'tickets' | 'contacts' | 'activity', permission: Permission) {
  return defineMutation({
    permission,
    stream: 'settings',
    creates: true,
    subject: ({ exportId }) => exportId,
    args: z.object({ exportId: id, count: z.int().min(0) }),
    apply({ emit }, { count }) {
      emit({ type: `${kind}.exported`, count })
    },
  })
}

export const exportMutations = {
  'export.tickets': recordsExport('tickets', 'tickets.export'),
  'export.contacts': recordsExport('contacts', 'contacts.export'),
  'export.activity': recordsExport('activity', 'activity.view'),
}
