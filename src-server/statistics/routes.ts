import { z } from 'zod'
import { isoTime } from '#shared/api/fields'
import { refusal } from '#shared/problems/problem'
import { RECIPIENTS_PER_PAGE, type RecipientPage } from '#shared/statistics/recipients'
import { callerOf, type Api } from '../http/access'
import { findRow } from '../sync/row-codec'
import { receiptsOf } from './count-broadcast'

const params = z.object({ id: z.string() })
const querystring = z.object({
  read: z.stringbool().optional(),
  /** The `next` of the page before. A page far down a million rows costs no more than the first. */
  after: z.coerce.number().int().min(0).default(0),
})

export function statisticsRoutes(api: Api): void {
  api.get(
    '/api/v2/broadcasts/:id/recipients',
    { config: { permission: 'statistics.view' }, schema: { params, querystring } },
    async (request): Promise<RecipientPage> => {
      const { company, permissions } = callerOf(request)
      const { read, after } = request.query
      const id = z.uuid().safeParse(request.params.id).data?.toLowerCase()
      const broadcast = id && (await findRow(company.db, 'broadcast', id))
      if (!broadcast) throw refusal('broadcast-not-found')

      const rows = await receiptsOf(company.db, Number(broadcast.number))
        .select(['contactNumber', 'receivedAt', 'readAt', 'id', 'name', 'email', 'externalId'])
        .where('contactNumber', '>', after)
        .$if(read !== undefined, (all) => all.where('readAt', read ? 'is not' : 'is', null))
        .orderBy('contactNumber')
        .limit(RECIPIENTS_PER_PAGE + 1)
        .execute()
      const page = rows.slice(0, RECIPIENTS_PER_PAGE)
      const showsContacts = permissions.includes('contacts.view')
      return {
        recipients: page.map(({ id, name, email, externalId, receivedAt, readAt }) => ({
          contact: showsContacts ? { id, name, email, external_id: externalId } : null,
          received_at: new Date(receivedAt).toISOString(),
          read_at: isoTime(readAt),
        })),
        next: rows.length > page.length ? (page.at(-1)?.contactNumber ?? null) : null,
      }
    },
  )
}
