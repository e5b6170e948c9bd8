import { expect } from 'vitest'

export const FIREFOX =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0'

/** A log as someone reads it over the API, oldest entry first. */
export async function logOf(reader, query = '', path = 'activity') {
  const { status, body } = await reader.send('GET', `${path}?limit=500&${query}`)
  expect(status).toBe(200)
  return body.data.toReversed()
}

export const eventsIn = (entries) => entries.map(({ event }) => event)

export const cachedBy = async (desk, query = {}) =>
  (await desk.query('activity.page', query)).data.toReversed()

/** Every entry of every company, as it is stored. */
export async function storedEntries({ store }) {
  const rows = await store.acrossCompanies.selectFrom('activityEntries').selectAll().execute()
  return JSON.stringify(rows).toLowerCase()
}

export function openTicketFrom(server, address, title = 'Wrong VAT number') {
  const body = { title, body: 'Please correct it.', contact: { email: 'jonas@example.com' } }
  const options = { body, headers: { 'x-forwarded-for': address } }
  return server.request('POST', '/api/v2/tickets', options)
}
