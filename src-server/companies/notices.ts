import type { Subscriber } from '../database/company-transaction'
import { tellUser } from '../notifications/notices/tell-user'
import { readCompany } from './read-company'

/** Whoever sets a server up is told there and then, and needs no mail. */
export const tellOfCreation: Subscriber = async (transaction, event) => {
  if (event.type !== 'company.created' || transaction.actor.type === 'system') return
  const { id, name, kind, ownerId } = await readCompany(transaction.db)
  if (kind !== 'regular' || ownerId === null) return
  await tellUser.enqueue(transaction, {
    userId: ownerId,
    code: `company_created:${id}`,
    key: 'company_created',
    params: { company: name },
  })
}

export const tellOfDeletion: Subscriber = async (transaction, event) => {
  if (event.type !== 'company.deleted') return
  for (const userId of event.memberIds) {
    await tellUser.enqueue(transaction, {
      userId,
      code: `company_deleted:${event.companyId}`,
      key: 'company_deleted',
      params: { company: event.name, name: transaction.actor.name ?? '' },
    })
  }
}
