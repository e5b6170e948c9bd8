import { syncedTable } from './synced-table'

export const statistics = `
  ${syncedTable(
    'broadcast_statistics',
    `type text not null,
    sent_at bigint,
    published_at bigint,
    visible_from bigint,
    visible_until bigint,
    withdrawn_at bigint,
    title text not null,
    received bigint not null,
    read bigint not null,
    muted bigint not null,
    median_time_to_read double precision,
    times_to_read text not null,
    curve text not null,
    reads_by_day text not null,
    languages text not null,
    countries text not null,
    segments text not null`,
  )}
  ${syncedTable(
    'daily_statistics',
    `work text not null,
    backlog_change bigint not null,
    votes bigint not null,
    new_contacts bigint not null,
    highlights text,
    census text`,
  )}

  create table roll_ups (
    company_id text not null,
    subject text not null,
    stale integer not null,
    running integer not null,
    rests_until bigint not null,
    primary key (company_id, subject)
  );
`
