import { actionsDraftKey } from '#shared/tickets/reply-actions'
import type { Touch } from '../changes'
import type { Database } from '../storage/database'

export function createDrafts(db: Database, touch: Touch) {
  const select = db.prepare<[string], string>('select text from drafts where key = ?').pluck()
  const count = db.prepare<[], number>('select count(*) from drafts').pluck()
  const replace = db.prepare('replace into drafts (key, text) values (?, ?)')
  const remove = db.prepare('delete from drafts where key in (?, ?)')
  const get = (key: string) => select.get(key) ?? ''

  return {
    get,
    count: () => count.get() ?? 0,
    /** An empty text removes the draft and its actions. Lists hear only of its start and end. */
    save(key: string, text: string): void {
      if ((get(key) === '') !== (text === '')) touch('drafts')
      touch('draft-text')
      if (text === '') remove.run(key, actionsDraftKey(key))
      else replace.run(key, text)
    },
  }
}
