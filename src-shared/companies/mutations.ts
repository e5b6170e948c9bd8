import { z } from 'zod'
import { localeField } from '../i18n/locales'
import { refusal } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id } from '../text/fields'
import { timeZoneField } from '../time/zones'
import type { Company } from './company'

export function ownCompany({ rows, companyId }: RuleContext): Company {
  const company = rows.get('company', companyId)
  if (!company) throw refusal('no-membership')
  return company
}

export const companyMutations = {
  'company.update': defineMutation({
    permission: 'settings.company',
    stream: 'settings',
    args: z.object({
      companyId: id,
      timeZone: timeZoneField.optional(),
      defaultLocale: localeField.optional(),
    }),
    subject: ({ companyId }) => companyId,
    apply(context, args) {
      const { rows, emit } = context
      for (const field of ['timeZone', 'defaultLocale'] as const) {
        const company = ownCompany(context)
        const [before, after] = [company[field], args[field]]
        if (after === undefined || after === before) continue
        rows.put('company', { ...company, [field]: after })
        emit({ type: 'company.changed', field, before, after })
      }
    },
  }),
}
