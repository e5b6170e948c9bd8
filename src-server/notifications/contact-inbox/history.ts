import { z } from 'zod'
import { isoTime, pageField } from '#shared/api/fields'
import { RECEIPTS_PER_PAGE, type ReceiptPageAnswer } from '#shared/notifications/receipt-bridge'
import { refusal } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { readCompany } from '../../companies/read-company'
import type { CompanyDatabase } from '../../database/company-scope'
import { callerOf, type Api } from '../../http/access'
import { findRow } from '../../sync/row-codec'
import { countOf, entryOf, pageOf, phrasesFor, receivedBy } from './entry'

const querystring = z.object({ contact_id: id, page: pageField })

/** All that the contact has received, also what shows no longer. Looking delivers nothing. */
async function historyOf(
  db: CompanyDatabase,
  { contact_id, page }: z.infer<typeof querystring>,
  now: number,
  seesTickets: boolean,
): Promise<ReceiptPageAnswer> {
  const alias = await findRow(db, 'contactAlias', contact_id)
  const contact = await findRow(db, 'contact', alias?.contactId ?? contact_id)
  if (!contact) throw refusal('contact-not-found')
  const { defaultLocale } = await readCompany(db)
  const published = receivedBy(db, Number(contact.number))
    .where('publishedAt', '<=', now)
    // One that was withdrawn before its start never reached anyone.
    .where((eb) => eb('withdrawnAt', 'is', null).or('withdrawnAt', '>=', eb.ref('publishedAt')))
    // The notices of a reply and of a shipment have their ticket's title.
    .$if(!seesTickets, (all) =>
      all.where((eb) =>
        eb('code', 'is', null).or(
          eb('code', 'not like', 'message:%').and('code', 'not like', 'shipped:%'),
        ),
      ),
    )
  const rows = await pageOf(published, page, RECEIPTS_PER_PAGE)
  const phrases = await phrasesFor(db, rows)
  const data = rows.map((row) => {
    const { id, kind, type, wording, publishedAt, readAt } = entryOf(
      row,
      [],
      defaultLocale,
      phrases,
    )
    const times = { published_at: isoTime(publishedAt), read_at: isoTime(readAt) }
    return { id, kind, type, title: wording.title, ...times }
  })
  return { data, total: await countOf(published) }
}

export function historyRoutes(api: Api): void {
  api.get(
    '/api/v2/receipts',
    { config: { permission: 'contacts.view' }, schema: { querystring } },
    (request) => {
      const { company, permissions } = callerOf(request)
      const seesTickets = permissions.includes('tickets.view')
      return company.snapshot((db) => historyOf(db, request.query, company.clock(), seesTickets))
    },
  )
}
