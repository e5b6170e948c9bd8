import { z } from 'zod'
import { originsField } from '../customers/origins'
import { countryField, localeField } from '../i18n/locales'
import { refusal } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id, line } from '../text/fields'
import { timeZoneField } from '../time/zones'
import type { Company, companyDefaults } from './company'

export function ownCompany({ rows, companyId }: RuleContext): Company {
  const company = rows.get('company', companyId)
  if (!company) throw refusal('no-membership')
  return company
}

type Settings = Partial<Pick<Company, 'name' | keyof typeof companyDefaults>>

function change(context: RuleContext, settings: Settings): void {
  for (const [field, value] of Object.entries<Settings[keyof Settings]>(settings)) {
    const company = ownCompany(context)
    const [before, after] = [String(Reflect.get(company, field) ?? ''), String(value ?? '')]
    if (value === undefined || after === before) continue
    context.rows.put('company', { ...company, [field]: value })
    context.emit({ type: 'company.changed', field, before, after })
  }
}

const aboutCompany = {
  stream: 'settings',
  subject: ({ companyId }: { companyId: string }) => companyId,
} as const

export const companyMutations = {
  'company.update': defineMutation({
    ...aboutCompany,
    permission: 'settings.company',
    args: z.object({
      companyId: id,
      name: line(100).optional(),
      country: countryField.nullable().optional(),
      timeZone: timeZoneField.optional(),
      defaultLocale: localeField.optional(),
    }),
    apply: (context, { name, country, timeZone, defaultLocale }) =>
      change(context, { name, country, timeZone, defaultLocale }),
  }),

  'company.configureWidget': defineMutation({
    ...aboutCompany,
    permission: 'settings.widget',
    args: z.object({
      companyId: id,
      changelogIsPublic: z.boolean().optional(),
      requestsNeedApproval: z.boolean().optional(),
      allowedOrigins: z.string().max(10_000).pipe(originsField).optional(),
    }),
    textFields: ['allowedOrigins'],
    apply: (context, { changelogIsPublic, requestsNeedApproval, allowedOrigins }) =>
      change(context, { changelogIsPublic, requestsNeedApproval, allowedOrigins }),
  }),
}
