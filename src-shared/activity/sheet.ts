import type { Translate } from '../i18n/catalog'
import type { Cell } from '../transfer/csv'
import type { ShownEntry } from './shown-entry'
import { describeEvent, detailsInWords } from './wording'

const columns: Record<string, (entry: ShownEntry, t: Translate) => Cell | undefined> = {
  created_at: (entry) => entry.created_at,
  made_at: (entry) => entry.made_at,
  company: ({ company }) => company.name,
  group: ({ group }) => group,
  event: ({ event }) => event,
  description: ({ event, subject }, t) => describeEvent(t, event, subject?.name),
  details: (entry, t) => detailsInWords(t, entry),
  success: ({ success }) => String(success),
  code: ({ code }) => code,
  actor_type: ({ actor }) => actor.type,
  actor_id: ({ actor }) => actor.id,
  actor_name: ({ actor }) => actor.name,
  actor_email: ({ actor }) => actor.email,
  subject_type: ({ subject }) => subject?.type,
  subject_id: ({ subject }) => subject?.id,
  subject_name: ({ subject }) => subject?.name,
  method: ({ method }) => method,
  route: ({ route }) => route,
  url: ({ url }) => url,
  address: ({ address }) => address,
  country: ({ location }) => location?.country,
  city: ({ location }) => location?.city,
  device_type: ({ device }) => device?.type,
  device_name: ({ device }) => device?.name,
  system: ({ device }) => device?.system,
  browser: ({ device }) => device?.browser,
  user_agent: (entry) => entry.user_agent,
  request_id: (entry) => entry.request_id,
  id: ({ id }) => id,
}

export const activityHeaders = Object.keys(columns)

export function activityCells(t: Translate, entry: ShownEntry): Cell[] {
  return Object.values(columns).map((cellOf) => cellOf(entry, t) ?? null)
}
