import { syncedTable } from './synced-table'

export const notifications = `
  ${syncedTable(
    'notifications',
    `number bigint not null,
    type text not null,
    wordings text not null,
    default_locale text not null,
    audience text not null,
    delivery text,
    visible_from bigint,
    visible_until bigint,
    time_zone text not null,
    sender_name text,
    sender_email text,
    sent_at bigint,
    progress text,
    published_at bigint,
    withdrawn_at bigint,
    created_at bigint not null,
    notice text,
    code text,
    unique (company_id, number),
    unique (company_id, code)`,
  )}
  create index notifications_by_delivery on notifications (company_id, delivery, visible_until);

  create table recipients (
    company_id text not null,
    notification_number bigint not null,
    contact_number bigint not null,
    received_at bigint not null,
    read_at bigint,
    primary key (company_id, notification_number, contact_number)
  );
  create index recipients_by_contact on recipients (company_id, contact_number, notification_number);

  ${syncedTable(
    'inbox_items',
    `notification_number bigint not null,
    user_id text not null,
    type text not null,
    notice text not null,
    published_at bigint not null,
    visible_until bigint not null,
    read_at bigint`,
  )}
  create index inbox_items_by_user on inbox_items (company_id, user_id, version);
`
