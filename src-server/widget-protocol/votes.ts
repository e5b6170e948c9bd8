import { z } from 'zod'
import { requireContact } from '#shared/contacts/rule-steps'
import type { VoteAnswer } from '#shared/customers/api'
import { refusal } from '#shared/problems/problem'
import { addVote, removeVote } from '#shared/roadmap/rule-steps'
import { requireOriginal } from '#shared/tickets/rule-steps'
import { requireAllowance, spendAllowance } from '../customers/rate-limit'
import { actorOf, type Visitor } from '../customers/visitor'
import { visitorOf, type Api } from '../http/access'
import { applyRule } from '../sync/apply-rule'
import { V1 } from './answers'
import { ticketsNamed } from './tickets'

async function setVote(visitor: Visitor, name: string, isFor: boolean): Promise<VoteAnswer> {
  const { company, contact } = visitor
  const { open } = await ticketsNamed(visitor, name)
  if (open?.classification !== 'feature_request') throw refusal('not-votable')
  const { id, number } = open
  const use = {
    limit: company.settings.customers.limits.votes,
    subject: contact.id,
    now: company.clock(),
  }
  await requireAllowance(company.db, use)
  return company.write(actorOf(contact), async (transaction) => {
    await spendAllowance(transaction.db, use)
    const votes = await applyRule(transaction, (context) => {
      // The contact may have been merged into another while this waited for the lock.
      const voter = requireContact(context.rows, contact.id)
      if (isFor) addVote(context, id, voter.id)
      else removeVote(context, id, voter.id)
      return requireOriginal(context.rows, id).votes
    })
    return { id: Number(number), votes_count: votes, voted_by_me: isFor }
  })
}

export function voteRoutes(api: Api): void {
  api.route({
    method: ['POST', 'DELETE'],
    url: `${V1}/tickets/:id/vote`,
    config: { permission: 'contact' },
    schema: { params: z.object({ id: z.string() }) },
    handler: (request) => setVote(visitorOf(request), request.params.id, request.method === 'POST'),
  })
}
