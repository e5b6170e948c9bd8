import { bodyField } from '#shared/tickets/message'
import { conversationSchema } from '../../export/csv-layout'
import type { MessageDraft } from '../ticket-draft'
import type { CsvRow } from './csv-row'

function parseConversation(text: string) {
  try {
    return conversationSchema.safeParse(JSON.parse(text)).data
  } catch {
    return undefined
  }
}

function plainMessage(author: MessageDraft['author'], body: string): MessageDraft {
  return { author, authorName: null, internal: false, body, createdAt: null }
}

/** Many helpdesks export no description. The title then opens the conversation. */
export function readMessages(row: CsvRow, title: string): MessageDraft[] {
  const body = row.parseIfFilled('body', bodyField) ?? title
  const resolution = row.parseIfFilled('resolution', bodyField)
  const [opening, ...later] = row.interpret('conversation', parseConversation, 'invalid') ?? []
  return [
    { ...plainMessage('contact', body), ...opening },
    ...later,
    ...(resolution ? [plainMessage('agent', resolution)] : []),
  ]
}
