import { mergeMutations } from '#shared/tickets/merge/mutations'
import { runRule } from '#shared/sync/run-rule'
import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyTransaction } from '../../database/company-transaction'
import { saveRun } from '../../sync/apply-rule'
import { withSourcesOnDemand } from '../../sync/load-on-demand'
import { findRows } from '../../sync/row-codec'
import { stableId } from '../random'
import type { DemoPart, Scene } from '../scene'
import { schedule, ticketIdOf } from '../tickets/schedule'
import { oneTellingOfEachRequest } from './add-votes'

const REQUESTS = 4
const DUPLICATES_OF_EACH = 2

async function link(
  transaction: CompanyTransaction,
  { team: { owner }, now }: Scene,
  original: Ticket,
  duplicate: Ticket,
): Promise<void> {
  const { apply } = mergeMutations['ticket.merge'].bind({
    ticketId: original.id,
    duplicateId: duplicate.id,
  })
  const setting = {
    companyId: transaction.companyId,
    actor: { type: 'member', id: owner.id, name: owner.name },
    mutationId: stableId(`merge ${duplicate.id}`),
    now,
    madeAt: null,
  } as const
  const run = await withSourcesOnDemand(transaction.db, ({ rows }) => runRule(rows, setting, apply))
  await saveRun(transaction, { ...run, events: [] })
}

/** The owner has just tidied the board. Other repeats are left for a visitor to find and merge. */
export const linkDuplicates: DemoPart = async (transaction, scene) => {
  const resolved = schedule(scene).filter((telling) => telling.resolved)
  const requests = oneTellingOfEachRequest(scene).filter(({ story }) => story.kind === 'recurring')
  for (const request of requests.slice(0, REQUESTS)) {
    const repeats = resolved
      .filter(({ story, seed }) => story === request.story && seed !== request.seed)
      .slice(0, DUPLICATES_OF_EACH)
    const ids = [request, ...repeats].map(ticketIdOf)
    const tickets = await findRows(transaction.db, 'ticket', 'id', ids)
    const [original, ...duplicates] = ids.flatMap((id) => tickets.filter((one) => one.id === id))
    for (const duplicate of duplicates) {
      if (original && duplicate.contactId !== original.contactId) {
        await link(transaction, scene, original, duplicate)
      }
    }
  }
}
