import { snoozeMutations } from '#shared/tickets/snooze-mutations'
import { dayAt, timeOfWallClock } from '#shared/time/zones'
import { applyRule } from '../../sync/apply-rule'
import { wakeJob } from '../../tickets/wake'
import type { DemoPart } from '../scene'
import { TIME_ZONE } from '../team'

/** For how many days each is put off. Null waits for the customer. */
const SNOOZES = [1, 2, 6, null]

/** The tickets that have waited longest for their customers, each put off by its assignee. */
export const addSnoozes: DemoPart = async (transaction, { team, now }) => {
  const tickets = await transaction.db
    .selectFrom('tickets')
    .select(['id', 'assigneeId'])
    .where('status', '=', 'wait-customer')
    .orderBy('statusSince')
    .orderBy('number')
    .limit(SNOOZES.length)
    .execute()
  const morningIn = (days: number) =>
    timeOfWallClock(`${dayAt(now, TIME_ZONE).add({ days }).toString()}T09:00`, TIME_ZONE)

  for (const [index, { id: ticketId, assigneeId }] of tickets.entries()) {
    const days = SNOOZES[index]
    const until = days ? morningIn(days) : null
    const { id, name } = team.colleagues.find((one) => one.id === assigneeId) ?? team.owner
    const { apply } = snoozeMutations['ticket.snooze'].bind({ ticketId, until })
    // Subscribers would take the demo's maker for the actor, so they hear nothing of it.
    const asAgent = { actor: { type: 'member', id, name }, emit: () => undefined } as const
    await applyRule({ ...transaction, ...asAgent }, (context) =>
      apply({ ...context, mutationId: ticketId }),
    )
    if (until !== null) await wakeJob.enqueue(transaction, ticketId, until)
  }
}
