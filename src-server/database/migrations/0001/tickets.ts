import { syncedTable } from './synced-table'

export const tickets = `
  ${syncedTable(
    'tags',
    `kind text not null,
    name text not null,
    color text not null,
    visible integer not null,
    preset text,
    position integer not null,
    created_at bigint not null`,
  )}
  ${syncedTable('saved_views', 'owner_id text not null, name text not null, "filter" text not null')}
  create index saved_views_by_owner on saved_views (company_id, owner_id, version);
  ${syncedTable(
    'tickets',
    `number bigint not null,
    title text not null,
    status text not null,
    status_since bigint not null,
    snoozed integer not null,
    snoozed_until bigint,
    priority text not null,
    classification text not null,
    assignee_id text,
    tag_ids text not null,
    locked integer not null,
    answered integer not null,
    source text not null,
    merged_into_id text,
    duplicate_of_id text,
    contact_id text not null,
    contact_name text,
    contact_email text,
    preview text not null,
    preview_is_reply integer not null,
    last_message_at bigint not null,
    last_position integer not null,
    extra text not null,
    context text,
    visibility text not null,
    progress text not null,
    scheduled_for text,
    shipped_at bigint,
    planned_at bigint not null,
    has_shipped integer not null,
    votes integer not null,
    created_at bigint not null,
    unique (company_id, number)`,
  )}
  create index tickets_by_status on tickets (company_id, status, number);
  create index tickets_by_visibility on tickets (company_id, visibility, classification, votes);
  create index tickets_by_original on tickets (company_id, duplicate_of_id)
    where duplicate_of_id is not null;
  create index tickets_by_contact on tickets (company_id, contact_id);
  ${syncedTable(
    'messages',
    `ticket_id text not null,
    position integer not null,
    author text not null,
    author_id text,
    author_name text,
    internal integer not null,
    body text not null,
    attachments text not null,
    created_at bigint not null,
    written_at bigint,
    unique (company_id, ticket_id, position)`,
  )}
  ${syncedTable(
    'timeline_entries',
    `ticket_id text not null,
    position integer not null,
    field text not null,
    "before" text,
    "after" text,
    actor_id text,
    actor_name text,
    created_at bigint not null,
    unique (company_id, ticket_id, position)`,
  )}

  ${syncedTable(
    'votes',
    `ticket_id text not null,
    contact_id text not null,
    created_at bigint not null,
    unique (company_id, ticket_id, contact_id)`,
  )}
  create index votes_by_contact on votes (company_id, contact_id);
`
