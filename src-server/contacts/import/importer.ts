import { isoTime } from '#shared/api/fields'
import type { Importer } from '../../transfer/importer'
import { hasField } from '../../transfer/reading/columns'
import { recogniseColumns } from './columns'
import { planBatch } from './plan-batch'
import { readDraft, type ContactDraft } from './read-draft'

export const contactImporter: Importer<ContactDraft> = {
  listNames: ['contacts', 'users', 'customers', 'people'],
  dateFields: ['birth_date', 'registered_at', 'last_seen_at', 'created_at'],
  mergesRows: true,
  recognise: recogniseColumns,
  missing: (map) =>
    hasField(map, 'email', 'name', 'first_name', 'last_name', 'external_id', 'id')
      ? []
      : ['no-person-column'],
  read: readDraft,
  sample: ({ fields }) => ({
    name: fields.name ?? null,
    email: fields.email ?? fields.claimedEmail ?? null,
    country: fields.country ?? undefined,
    birth_date: fields.birthDate ?? undefined,
    created_at: isoTime(fields.registeredAt ?? fields.createdAt ?? null) ?? undefined,
  }),
  plan: planBatch,
}
