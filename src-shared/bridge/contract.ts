import { accountCommands, accountQueries } from '../accounts/bridge'
import { activityQueries } from '../activity/bridge'
import { apiCommands, apiQueries } from '../api/bridge'
import { attachmentCommands, attachmentQueries } from '../attachments/bridge'
import { companyQueries } from '../companies/bridge'
import { contactQueries } from '../contacts/bridge'
import { linkCommands, linkQueries } from '../desktop/bridge'
import { languageCommands, languageQueries } from '../i18n/bridge'
import { lockCommands, lockQueries } from '../lock/bridge'
import { broadcastQueries } from '../notifications/broadcast-bridge'
import { inboxCommands, inboxQueries } from '../notifications/inbox-bridge'
import { receiptCommands } from '../notifications/receipt-bridge'
import { outboxCommands, outboxQueries } from '../outbox/bridge'
import { preferenceCommands, preferenceQueries } from '../preferences/bridge'
import { presenceCommands, presenceQueries } from '../presence/bridge'
import type { Answer } from '../problems/answer'
import { boardQueries } from '../roadmap/board-bridge'
import { savedReplyQueries } from '../saved-replies/bridge'
import { wordingQueries } from '../wording/bridge'
import { segmentQueries } from '../segments/bridge'
import { statisticsCommands, statisticsQueries } from '../statistics/bridge'
import { syncCommands, syncQueries } from '../sync/bridge'
import type { Entity } from '../sync/entities'
import type { Stream } from '../sync/streams'
import { ticketQueries } from '../tickets/bridge'
import { mergeQueries } from '../tickets/merge/bridge'
import { selectionQueries } from '../tickets/selection-bridge'
import { transferCommands, transferQueries } from '../transfer/bridge'
import { widgetCommands, widgetQueries } from '../widget/bridge'
import type { InputsOf, ResultsOf } from './call'

/** A query reads local data and never waits for the network. */
export const queries = {
  ...accountQueries,
  ...activityQueries,
  ...apiQueries,
  ...attachmentQueries,
  ...boardQueries,
  ...broadcastQueries,
  ...companyQueries,
  ...contactQueries,
  ...inboxQueries,
  ...languageQueries,
  ...linkQueries,
  ...lockQueries,
  ...mergeQueries,
  ...outboxQueries,
  ...preferenceQueries,
  ...presenceQueries,
  ...savedReplyQueries,
  ...wordingQueries,
  ...segmentQueries,
  ...selectionQueries,
  ...statisticsQueries,
  ...syncQueries,
  ...ticketQueries,
  ...transferQueries,
  ...widgetQueries,
}

export const commands = {
  ...accountCommands,
  ...apiCommands,
  ...attachmentCommands,
  ...inboxCommands,
  ...languageCommands,
  ...linkCommands,
  ...lockCommands,
  ...outboxCommands,
  ...preferenceCommands,
  ...presenceCommands,
  ...receiptCommands,
  ...statisticsCommands,
  ...syncCommands,
  ...transferCommands,
  ...widgetCommands,
}

export type QueryName = keyof typeof queries
export type QueryInputs = InputsOf<typeof queries>
export type QueryResults = ResultsOf<typeof queries>
export type CommandName = keyof typeof commands
export type CommandInputs = InputsOf<typeof commands>
type CommandResults = ResultsOf<typeof commands>

/** What a query can depend on: a table of the cache, or another part of the console's state. */
export type Topic =
  | Entity
  | 'account'
  | 'audience'
  | 'drafts'
  | 'draft-text'
  | 'language'
  | 'link'
  | 'outbox'
  | 'preferences'
  | 'presence'
  /** A call has changed something on the server. */
  | 'server'
  | 'sync'
  | 'uploads'
  | `${Stream}-search`

export interface QueryAnswer<Name extends QueryName> {
  readonly answer: Answer<QueryResults[Name]>
  /** The query is worth asking again when one of these changes. */
  readonly reads: readonly Topic[]
}

/** What the renderer can ask of the core. */
export interface CoreApi {
  query<Name extends QueryName>(name: Name, args: QueryInputs[Name]): Promise<QueryAnswer<Name>>
  command<Name extends CommandName>(
    name: Name,
    args: CommandInputs[Name],
  ): Promise<Answer<CommandResults[Name]>>
}

/** What the core tells the renderer. */
export interface RendererApi {
  changed(topics: readonly Topic[]): void
}
