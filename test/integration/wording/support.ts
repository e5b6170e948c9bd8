import { SYSTEM } from '#shared/events/domain-event'
import { saveMessages } from '../../../src-server/wording/save-messages'

/** Saves `{ language: { key: text } }`. */
export function reword({ company }, catalogs) {
  const messages = Object.entries(catalogs).flatMap(([language, texts]) =>
    Object.entries(texts).map(([key, text]) => ({ language, key, text })),
  )
  return company.write(SYSTEM, (transaction) => saveMessages(transaction, messages))
}

export const published = async ({ request }, name, prefix = '') =>
  (await request('GET', `${prefix}/locales/${name}`, { token: null })).body
