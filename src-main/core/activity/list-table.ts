/** The indexes are those that `conditionsOf` counts on, as on the server. */
export const ACTIVITY_LIST = `
  create table activity_list (
    id text not null unique,
    created_at integer not null,
    event text not null,
    "group" text not null,
    success integer not null,
    actor_id text,
    subject_id text,
    country text,
    words text not null
  );
  create index activity_by_time on activity_list (created_at, id, success);
  create index activity_by_subject on activity_list (subject_id, created_at, id)
    where subject_id is not null;
  create index activity_by_actor
    on activity_list (actor_id, created_at, id, event, "group", country, success)
    where actor_id is not null;
  create index activity_by_event on activity_list (event, created_at, id, "group", country, success);
  create index activity_failures on activity_list (success, created_at, id, "group", country)
    where success = 0;
  create index activity_by_country on activity_list (country, created_at, id, "group", success)
    where country is not null;
  create index activity_by_group on activity_list ("group", created_at, id, success);`
