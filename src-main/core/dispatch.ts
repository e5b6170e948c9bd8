import type { z } from 'zod'
import type { ArgsOf } from '#shared/bridge/call'
import { commands, queries, type CoreApi } from '#shared/bridge/contract'
import { answerOf } from '#shared/problems/answer'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { accountCommandHandlers, accountQueryHandlers } from './accounts/handlers'
import { activityQueryHandlers } from './activity/handlers'
import { apiCommandHandlers, apiQueryHandlers } from './api/handlers'
import { attachmentCommandHandlers, attachmentQueryHandlers } from './attachments/handlers'
import { companyQueryHandlers } from './companies/handlers'
import { contactQueryHandlers } from './contacts/handlers'
import { linkCommandHandlers, linkQueryHandlers } from './desktop/link-handlers'
import type { CommandHandlers, Context, QueryHandlers } from './handlers'
import { languageCommandHandlers, languageQueryHandlers } from './language/handlers'
import { lockCommandHandlers, lockQueryHandlers, refuseWhileLocked } from './lock/handlers'
import { mergeQueryHandlers } from './merge/handlers'
import { broadcastQueryHandlers } from './notifications/broadcast-handlers'
import { inboxCommandHandlers, inboxQueryHandlers } from './notifications/inbox-handlers'
import { receiptCommandHandlers } from './notifications/receipt-handlers'
import { outboxCommandHandlers, outboxQueryHandlers } from './outbox/handlers'
import { preferenceCommandHandlers, preferenceQueryHandlers } from './preferences/handlers'
import { presenceCommandHandlers, presenceQueryHandlers } from './presence/handlers'
import { boardQueryHandlers } from './roadmap/handlers'
import { savedReplyQueryHandlers } from './saved-replies/handlers'
import { wordingQueryHandlers } from './wording/handlers'
import { segmentQueryHandlers } from './segments/handlers'
import { statisticsCommandHandlers, statisticsQueryHandlers } from './statistics/handlers'
import { syncCommandHandlers, syncQueryHandlers } from './sync/handlers'
import { ticketQueryHandlers } from './tickets/handlers'
import { selectionQueryHandlers } from './tickets/selection-handlers'
import { transferCommandHandlers, transferQueryHandlers } from './transfer/handlers'
import { widgetCommandHandlers, widgetQueryHandlers } from './widget/handlers'

const queryHandlers: QueryHandlers<typeof queries> = {
  ...accountQueryHandlers,
  ...activityQueryHandlers,
  ...apiQueryHandlers,
  ...attachmentQueryHandlers,
  ...boardQueryHandlers,
  ...broadcastQueryHandlers,
  ...companyQueryHandlers,
  ...contactQueryHandlers,
  ...inboxQueryHandlers,
  ...languageQueryHandlers,
  ...linkQueryHandlers,
  ...lockQueryHandlers,
  ...mergeQueryHandlers,
  ...outboxQueryHandlers,
  ...preferenceQueryHandlers,
  ...presenceQueryHandlers,
  ...savedReplyQueryHandlers,
  ...wordingQueryHandlers,
  ...segmentQueryHandlers,
  ...selectionQueryHandlers,
  ...statisticsQueryHandlers,
  ...syncQueryHandlers,
  ...ticketQueryHandlers,
  ...transferQueryHandlers,
  ...widgetQueryHandlers,
}

const commandHandlers: CommandHandlers<typeof commands> = {
  ...accountCommandHandlers,
  ...apiCommandHandlers,
  ...attachmentCommandHandlers,
  ...inboxCommandHandlers,
  ...languageCommandHandlers,
  ...linkCommandHandlers,
  ...lockCommandHandlers,
  ...outboxCommandHandlers,
  ...preferenceCommandHandlers,
  ...presenceCommandHandlers,
  ...receiptCommandHandlers,
  ...statisticsCommandHandlers,
  ...syncCommandHandlers,
  ...transferCommandHandlers,
  ...widgetCommandHandlers,
}

type Schemas<Args> = { readonly [Name in keyof Args]: { readonly args: z.ZodType<Args[Name]> } }

const querySchemas: Schemas<ArgsOf<typeof queries>> = queries
const commandSchemas: Schemas<ArgsOf<typeof commands>> = commands

/** The types describe a well-behaved renderer. Names and arguments are checked all the same. */
function checked<Args, Name extends keyof Args>(
  schemas: Schemas<Args>,
  name: Name,
  input: unknown,
) {
  if (!Object.hasOwn(schemas, name)) throw refusal('invalid', { field: 'name' })
  return validate(schemas[name].args, input)
}

export function createDispatcher(context: Context, onBug: (error: unknown) => void): CoreApi {
  return {
    async query(name, input) {
      const answer = await answerOf(() => {
        refuseWhileLocked(context, name)
        const args = checked(querySchemas, name, input)
        return queryHandlers[name].run(context, args)
      }, onBug)
      const reads = Object.hasOwn(queryHandlers, name) ? queryHandlers[name].reads : []
      return { answer, reads: ['account', ...reads] }
    },
    command: (name, input) =>
      answerOf(() => {
        refuseWhileLocked(context, name)
        const args = checked(commandSchemas, name, input)
        return commandHandlers[name](context, args)
      }, onBug),
  }
}
