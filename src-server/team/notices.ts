import { randomUUID } from 'node:crypto'
import type { DomainEvent } from '#shared/events/domain-event'
import { createTranslator } from '#shared/i18n/translate'
import type { Notice, NoticeKey } from '#shared/notifications/notice'
import { readCompany } from '../companies/read-company'
import type { Subscriber } from '../database/company-transaction'
import { tellUser } from '../notifications/notices/tell-user'

interface News extends Pick<Notice, 'params'> {
  readonly key: NoticeKey
  /** Null stands for the company's owner. */
  readonly to: string | null
  readonly withoutMail?: boolean
}

function newsOf(event: DomainEvent, name: string): News | undefined {
  switch (event.type) {
    case 'invitation.sent':
      if (!event.inviteeId) return undefined
      return {
        to: event.inviteeId,
        key: 'invitation_received',
        params: { name },
        withoutMail: true,
      }
    case 'invitation.accepted':
      return { to: event.inviterId, key: 'invitation_accepted', params: { name: event.name } }
    case 'invitation.declined': {
      const email = event.email ?? createTranslator()('invitations.someone')
      return { to: event.inviterId, key: 'invitation_declined', params: { email } }
    }
    case 'member.removed':
      return { to: event.userId, key: 'member_removed', params: { name } }
    case 'member.left':
      return { to: null, key: 'member_left', params: { name: event.name } }
    case 'company.handedOver':
      return { to: event.userId, key: 'ownership_received', params: { name } }
    default:
      return undefined
  }
}

export const tellOfTeam: Subscriber = async (transaction, event) => {
  const news = newsOf(event, transaction.actor.name ?? '')
  if (!news) return
  const { to, params, ...notice } = news
  const { name: company, ownerId } = await readCompany(transaction.db)
  const userId = to ?? ownerId
  if (userId === null) return
  const code = `${notice.key}:${randomUUID()}`
  await tellUser.enqueue(transaction, { ...notice, userId, code, params: { ...params, company } })
}
