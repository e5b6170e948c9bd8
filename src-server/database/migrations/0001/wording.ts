import { syncedTable } from './synced-table'

export const wording = `
  ${syncedTable(
    'phrases',
    `language text not null,
    key text not null,
    text text not null,
    is_override integer not null,
    updated_at bigint not null`,
  )}
  create index phrases_by_key on phrases (company_id, key);
  create index phrases_by_language on phrases (company_id, language);
  create index phrases_overriding on phrases (company_id, is_override);`
