export const billing = `
  create table subscriptions (
    company_id text primary key,
    plan text,
    period text,
    trial_ends_at bigint,
    paid_until bigint
  );
`
