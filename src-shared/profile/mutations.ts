import { z } from 'zod'
import { defineMutation } from '../sync/mutation'
import { line } from '../text/fields'

export const profileMutations = {
  'member.setDefaultPage': defineMutation({
    permission: 'company.view',
    stream: 'settings',
    args: z.object({ page: line(100).nullable() }),
    subject: () => 'default-page',
    apply({ rows, actor }, { page }) {
      // An operator who is visiting has no row here, and so no default.
      const member = rows.get('member', actor.id ?? '')
      if (member && member.defaultPage !== page)
        rows.put('member', { ...member, defaultPage: page })
    },
  }),
}
