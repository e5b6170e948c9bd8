import { z } from 'zod'
import { emailAddress, id, line, storable } from '#shared/text/fields'
import { classifications, progresses, sources, visibilities } from '#shared/tickets/ticket'
import { isoTimeField } from '#shared/api/fields'
import { nameField } from '../../transfer/reading/person'
import type { Row } from '../../transfer/reading/row'
import { looseKey } from '../../transfer/reading/words'
import type { TicketDetails, TicketDraft } from './ticket-draft'
import { progressFor } from './vocabulary'

const text = z.string().overwrite(storable)
const tagNames = z
  .string()
  .transform((names) => names.split(/[\r\n]+/))
  .pipe(z.array(line(40)).max(100))

const contextSchema = z
  .object({ url: text.nullable(), user_agent: text.nullable(), viewport: text.nullable() })
  .transform(({ url, user_agent, viewport }) => ({ url, userAgent: user_agent, viewport }))

const votersSchema = z.array(
  z
    .object({
      id,
      email: emailAddress.nullable(),
      email_is_trusted: z.boolean(),
      name: nameField.nullable(),
      voted_at: isoTimeField,
    })
    .transform(({ email, email_is_trusted: trusted, voted_at, ...same }) => ({
      contact: { ...same, email: trusted ? email : null, claimedEmail: trusted ? null : email },
      createdAt: voted_at,
    })),
)

type Details = Pick<TicketDraft, 'details' | 'voters' | 'tagNames' | 'category' | 'tags' | 'extra'>

function exportedDetails(row: Row): Details {
  const extra = Object.entries(row.parseJson('extra', z.record(text, text)) ?? {})
  return {
    details: {
      classification: row.parse('classification', z.enum(classifications)),
      source: row.parse('source', z.enum(sources)),
      context: row.parseJson('context', contextSchema),
      visibility: row.parse('visibility', z.enum(visibilities)),
      progress: row.parse('progress', z.enum(progresses)),
      scheduledFor: row.parse('scheduled_for', z.iso.date('invalid-date')),
      shippedAt: row.time('shipped_at'),
      mergedIntoId: row.parse('merged_into_id', id),
      duplicateOfId: row.parse('duplicate_of_id', id),
    },
    voters: row.parseJson('voters', votersSchema) ?? [],
    tagNames: {
      category: row.parse('category', tagNames) ?? [],
      label: row.parse('labels', tagNames) ?? [],
    },
    extra: extra.map(([name, value]) => ({ name, value })),
  }
}

/** Every post of a board such as Fider is a request. None is made public by being imported. */
function boardDetails(row: Row): TicketDetails {
  if (!row.values.some(({ name }) => looseKey(name) === 'votescount')) return {}
  return {
    classification: 'feature_request',
    progress: progressFor(row.get('status')?.value ?? ''),
  }
}

export function readDetails(row: Row): Details {
  if (row.setting.isOwnExport) return exportedDetails(row)
  return {
    details: boardDetails(row),
    voters: [],
    tagNames: { category: [], label: [] },
    category: row.get('category'),
    tags: row.get('labels'),
    extra: [],
  }
}
