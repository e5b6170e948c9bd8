import { syncedTable } from './synced-table'

/** `conditionsOf` says which filter leads. The first index is for the whole server's log. */
export const activity = `
  ${syncedTable(
    'activity_entries',
    `event text not null,
    "group" text not null,
    success integer not null,
    code text not null,
    actor_type text not null,
    actor_id text,
    country text,
    created_at bigint not null,
    is_copy integer not null,
    words text not null,
    actor_name text,
    actor_email text,
    subject_type text,
    subject_id text,
    subject_name text,
    properties text not null,
    changes text not null,
    request_id text,
    method text,
    route text,
    url text,
    address text,
    user_agent text,
    device text,
    placement text,
    city text,
    made_at bigint`,
  )}
  create index activity_of_server
    on activity_entries
      (created_at, id, is_copy, event, "group", country, success, actor_id, subject_id);
  create index activity_by_time on activity_entries (company_id, created_at, id, success)
    where success >= 0;
  create index activity_by_subject on activity_entries (company_id, subject_id, created_at, id)
    where subject_id is not null;
  create index activity_by_actor
    on activity_entries (company_id, actor_id, created_at, id, event, "group", country, success)
    where actor_id is not null;
  create index activity_by_event
    on activity_entries (company_id, event, created_at, id, "group", country, success);
  create index activity_failures
    on activity_entries (company_id, success, created_at, id, "group", country) where success = 0;
  create index activity_by_country
    on activity_entries (company_id, country, created_at, id, "group", success)
    where country is not null;
  create index activity_by_group on activity_entries (company_id, "group", created_at, id, success);
  create index activity_unplaced on activity_entries (company_id, address)
    where placement = 'pending';
`
