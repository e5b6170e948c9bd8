import type { Notice } from '#shared/notifications/notice'
import { keysOfNotice } from '#shared/wording/notice-parts'
import { ownKeyOf } from '#shared/wording/own-notice'
import type { Phrase } from '#shared/wording/phrase'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow, findRows } from '../sync/row-codec'

/** All of a company's messages, in no order: its overrides, and its own keys. */
export async function readMessages(db: CompanyDatabase): Promise<Phrase[]> {
  const rows = await db.selectFrom('phrases').selectAll().execute()
  return rows.map((row) => decodeRow('phrase', row))
}

/** Read for each request, so that no server of several can be behind. They are few. */
export function readOverrides(db: CompanyDatabase): Promise<Phrase[]> {
  return findRows(db, 'phrase', 'isOverride', [1])
}

/** What it takes to word these notices: the overrides, and the own keys that they name. */
export async function readNoticePhrases(
  db: CompanyDatabase,
  notices: readonly Pick<Notice, 'key'>[],
): Promise<Phrase[]> {
  if (notices.length === 0) return []
  const keys = new Set(notices.flatMap((notice) => ownKeyOf(notice) ?? []).flatMap(keysOfNotice))
  return [...(await readOverrides(db)), ...(await findRows(db, 'phrase', 'key', [...keys]))]
}
