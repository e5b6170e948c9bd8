export const putContact = async (server, externalId, body = {}) =>
  (await server.request('PUT', `/api/v2/contacts/${externalId}`, { body })).body

export function postNotice(server, fields = {}, options = {}) {
  const usual = { contact: { external_id: 'u1' }, key: 'payment_failed', params: { amount: '€49' } }
  return server.request('POST', '/api/v2/notices', { body: { ...usual, ...fields }, ...options })
}

export const rowsOf = ({ company }, table) => company.db.selectFrom(table).selectAll().execute()

export async function storedNotices({ company }) {
  const rows = company.db.selectFrom('notifications').select('notice').orderBy('number')
  return (await rows.where('notice', 'is not', null).execute()).map(({ notice }) =>
    JSON.parse(notice),
  )
}

export const mailStatus = async (server) => (await server.request('GET', '/api/v2/mail')).body
