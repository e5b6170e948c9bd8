import { CONTACTS_PER_PAGE, type ContactFilter, type ContactPage } from '#shared/contacts/bridge'
import { parseSearch } from '#shared/search/query'
import { allOf, type Condition } from '../cache/listing'
import { findIds } from '../search/find'
import type { Workspace } from '../workspace'

function conditionFor({ kind, country, language, segment }: ContactFilter): Condition {
  const parts: [string, string][] = []
  if (kind) parts.push(['kind = ?', kind])
  if (country) parts.push(['country = ?', country])
  if (language) parts.push(['language = ?', language])
  if (segment) parts.push(['instr(links, ?)', `\n${segment}\n`])
  return allOf(parts)
}

function everyone({ cache: { db } }: Workspace, { sql, values }: Condition) {
  const count = db.prepare<string[], number>(
    `select total(contacts) from contact_counts where ${sql}`,
  )
  const ids = db.prepare<unknown[], string>(
    `select id from contact_list where ${sql} order by key desc limit ? offset ?`,
  )
  return {
    total: count.pluck().get(...values) ?? 0,
    capped: false,
    indexing: false,
    slice: (offset: number, limit: number) => ids.pluck().all(...values, limit, offset),
  }
}

function found({ cache, indexers }: Workspace, condition: Condition, search: string) {
  indexers.contacts.catchUp()
  const { ids, capped } = findIds(cache.db, 'contact', condition, parseSearch(search))
  return {
    total: ids.length,
    capped,
    indexing: indexers.contacts.isBehind(),
    slice: (offset: number, limit: number) => ids.slice(offset, offset + limit),
  }
}

/** The newest first. */
export function contactList(workspace: Workspace, filter: ContactFilter) {
  const condition = conditionFor(filter)
  return filter.search.trim()
    ? found(workspace, condition, filter.search)
    : everyone(workspace, condition)
}

export function contactPage(workspace: Workspace, filter: ContactFilter): ContactPage {
  const { slice, ...list } = contactList(workspace, filter)
  const page = Math.min(filter.page, Math.max(1, Math.ceil(list.total / CONTACTS_PER_PAGE)))
  const offset = (page - 1) * CONTACTS_PER_PAGE
  // Asking for no more than there is ends the walk at the last match.
  const ids = slice(offset, Math.min(CONTACTS_PER_PAGE, list.total - offset))
  return {
    ...list,
    page,
    contacts: ids.flatMap((id) => workspace.cache.rows.get('contact', id) ?? []),
  }
}
