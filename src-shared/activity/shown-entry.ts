import { z } from 'zod'
import { isoTime } from '../api/fields'
import { deviceSchema } from '../origin/device'
import { changeSchema, placements, propertySchema, type ActivityEntry } from './entry'

const text = z.string().nullable()

/** An entry as the API, an export and the screen have it. */
export const shownEntrySchema = z.object({
  id: z.string(),
  event: z.string(),
  group: z.string(),
  success: z.boolean(),
  code: z.string(),
  company: z.object({ id: z.string(), name: text }),
  actor: z.object({ type: z.string(), id: text, name: text, email: text }),
  subject: z.object({ type: z.string(), id: text, name: text }).nullable(),
  properties: z.array(propertySchema),
  changes: z.array(changeSchema),
  request_id: text,
  method: text,
  route: text,
  url: text,
  address: text,
  user_agent: text,
  device: deviceSchema.nullable(),
  location: z.object({ kind: z.enum(placements), country: text, city: text }).nullable(),
  made_at: text,
  created_at: z.string(),
})

export type ShownEntry = z.infer<typeof shownEntrySchema>

export function showEntry(entry: ActivityEntry, company: ShownEntry['company']): ShownEntry {
  const { id, event, group, success, code, properties, changes } = entry
  const { method, route, url, address, device, subjectType, placement, country, city } = entry
  return {
    id,
    event,
    group,
    success,
    code,
    company,
    actor: {
      type: entry.actorType,
      id: entry.actorId,
      name: entry.actorName,
      email: entry.actorEmail,
    },
    subject: subjectType
      ? { type: subjectType, id: entry.subjectId, name: entry.subjectName }
      : null,
    properties,
    changes,
    request_id: entry.requestId,
    method,
    route,
    url,
    address,
    user_agent: entry.userAgent,
    device,
    location: placement && { kind: placement, country, city },
    made_at: isoTime(entry.madeAt),
    created_at: isoTime(entry.createdAt),
  }
}
