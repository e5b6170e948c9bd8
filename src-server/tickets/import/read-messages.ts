import { z } from 'zod'
import { id, optionalParagraphs } from '#shared/text/fields'
import { BODY_LIMIT, bodyField } from '#shared/tickets/message'
import { nameField } from '../../transfer/reading/person'
import type { Row } from '../../transfer/reading/row'
import type { MessageDraft } from './ticket-draft'

const MESSAGE_LIMIT = 10_000
const scalar = z.union([z.string(), z.number()]).transform(String).nullish()

/** A message as our two exports write it, and as Zendesk writes a comment. */
const entrySchema = z.object({
  id: id.optional().catch(undefined),
  body: optionalParagraphs(BODY_LIMIT).nullish(),
  author: z.unknown().optional(),
  author_id: scalar,
  author_name: nameField.nullish(),
  authorName: nameField.nullish(),
  internal: z.boolean().nullish(),
  public: z.boolean().nullish(),
  created_at: scalar,
  createdAt: scalar,
})

const entriesSchema = z.array(entrySchema).max(MESSAGE_LIMIT)
type Entry = z.infer<typeof entrySchema>

function plainMessage(author: MessageDraft['author'], body: string): MessageDraft {
  return { author, authorName: null, internal: false, body, createdAt: null }
}

function messageOf(row: Row, entry: Entry, requesterId: Entry['author_id']): MessageDraft {
  const internal = entry.internal ?? entry.public === false
  const isOthers =
    entry.author === 'agent' ||
    (entry.author !== 'contact' && entry.author_id && entry.author_id !== requesterId)
  return {
    id: row.setting.isOwnExport ? entry.id : undefined,
    // A contact must never be shown a note, so a note is never theirs.
    author: isOthers || internal ? 'agent' : 'contact',
    authorName: entry.author_name ?? entry.authorName ?? null,
    internal,
    body: entry.body ?? '',
    createdAt: row.time('messages', entry.created_at ?? entry.createdAt ?? '') ?? null,
  }
}

/** The description is usually also the first of the listed messages. */
function withOpening(listed: readonly MessageDraft[], body: string | undefined): MessageDraft[] {
  const [first, ...later] = listed
  if (body === undefined || first?.body.trim() === body.trim()) return [...listed]
  return first?.body === ''
    ? [{ ...first, body }, ...later]
    : [plainMessage('contact', body), ...listed]
}

function readReply(row: Row): MessageDraft[] {
  const body = row.parse('reply', bodyField)
  if (body === undefined) return []
  const authorName = row.parse('reply_author', nameField) ?? null
  return [{ ...plainMessage('agent', body), authorName, createdAt: row.time('replied_at') ?? null }]
}

/** The conversation, if the row has any, and an agent's reply from a column of its own. */
export function readMessages(row: Row) {
  const entries = row.parseJson('messages', entriesSchema) ?? []
  const requesterId = row.get('requester_id')?.value ?? entries[0]?.author_id
  const listed = entries.map((entry) => messageOf(row, entry, requesterId))
  const conversation = withOpening(listed, row.parse('body', bodyField))
  return {
    conversation: conversation.filter(({ body }, index) => index === 0 || body !== ''),
    reply: readReply(row),
  }
}

/** Many helpdesks export no description. The title then opens the conversation. */
export function orTitle(conversation: readonly MessageDraft[], title: string): MessageDraft[] {
  const [first = plainMessage('contact', ''), ...later] = conversation
  return [{ ...first, body: first.body || title }, ...later]
}
