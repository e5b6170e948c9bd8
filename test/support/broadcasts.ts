import { randomUUID } from 'node:crypto'
import { newContact } from '#shared/contacts/contact'
import { SYSTEM } from '#shared/events/domain-event'
import { EVERYONE } from '#shared/notifications/audience'

/** Writes contacts straight to the feed, and gives them back. */
export async function addContacts({ company, clock }, list) {
  const contacts = list.map((fields) =>
    newContact({ id: randomUUID(), createdAt: clock(), ...fields }),
  )
  await company.write(SYSTEM, ({ feed }) => feed.put('contact', contacts))
  return contacts
}

export const times = (length, fields) => Array.from({ length }, () => fields)

export function broadcastApi({ request }) {
  const path = (...parts) => ['/api/v2/broadcasts', ...parts].join('/')
  const post = (body) => request('POST', path(), { body: { title: { en: 'News' }, ...body } })
  return {
    post,
    create: async (body) => (await post(body)).body,
    act: ({ id }, action) => request('POST', path(id, action)),
    read: async ({ id }) => (await request('GET', path(id))).body,
  }
}

/** What someone does in the composer of a test console. */
export function composer(desk, broadcastId = randomUUID()) {
  const add = (name, args = {}) => desk.add(`broadcast.${name}`, { broadcastId, ...args })
  const row = async () => (await desk.query('broadcasts.detail', { id: broadcastId }))?.broadcast
  const wording = async (locale) => (await row()).wordings.find((w) => w.locale === locale)
  return {
    id: broadcastId,
    add,
    row,
    wording,
    on: (other) => composer(other, broadcastId),
    create: (fields = {}) =>
      add('create', {
        wordings: [{ locale: 'en', title: 'News', preview: '', body: '' }],
        ...fields,
      }),
    type: async (locale, field, text) =>
      add('setText', {
        locale,
        [field]: text,
        replaces: { [field]: (await wording(locale))?.[field] ?? '' },
      }),
    send: (size, at) => add('send', { confirmed: { size, at } }),
  }
}

export const countIn = (desk, filters = {}, senderEmail = null) =>
  desk.query('audience.count', { audience: { ...EVERYONE, ...filters }, senderEmail })
