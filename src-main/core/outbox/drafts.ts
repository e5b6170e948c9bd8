import {
  actionsDraftKey,
  bothActions,
  readActions,
  writeActions,
  type ReplyActions,
} from '#shared/tickets/reply-actions'
import { originalDraftKey } from '#shared/translation/drafts'
import type { Touch } from '../changes'
import type { Database } from '../storage/database'

/** A draft is text, files or both. */
const KEYS = 'select key from drafts union select draft_key from files where mutation_id is null'

const joined = (texts: readonly string[]) => texts.filter(Boolean).join('\n\n')

export function createDrafts(db: Database, touch: Touch) {
  const select = db.prepare<[string], string>('select text from drafts where key = ?').pluck()
  const count = db.prepare<[], number>(`select count(*) from (${KEYS})`).pluck()
  const keys = db.prepare<[], string>(KEYS).pluck()
  const moveFiles = db.prepare(
    'update files set draft_key = ? where mutation_id is null and draft_key = ?',
  )
  const replace = db.prepare('replace into drafts (key, text) values (?, ?)')
  const remove = db.prepare('delete from drafts where key in (?, ?, ?)')
  const get = (key: string) => select.get(key) ?? ''

  /** An empty text removes the draft and all that is its. Lists hear only of its start and end. */
  function save(key: string, text: string): void {
    if ((get(key) === '') !== (text === '')) touch('drafts')
    touch('draft-text')
    if (text === '') remove.run(key, actionsDraftKey(key), originalDraftKey(key))
    else replace.run(key, text)
  }

  const actionsOf = (key: string) => readActions(get(actionsDraftKey(key)))

  /** An assignee that the draft has already stays. */
  function addActions(key: string, actions: ReplyActions): void {
    save(actionsDraftKey(key), writeActions(bothActions(actions, actionsOf(key))))
  }

  /** If either draft is a translation, the two together have an original. */
  function joinOriginals(keys: readonly string[]): string {
    const originalOf = (key: string) => get(originalDraftKey(key))
    if (!keys.some(originalOf)) return ''
    return joined(keys.map((key) => originalOf(key) || get(key)))
  }

  return {
    get,
    count: () => count.get() ?? 0,
    keys: () => keys.all(),
    save,
    addActions,
    /** Its text, original, files and actions follow whatever the other draft has. */
    move: db.transaction((from: string, to: string) => {
      save(originalDraftKey(to), joinOriginals([to, from]))
      save(to, joined([get(to), get(from)]))
      addActions(to, actionsOf(from))
      save(from, '')
      moveFiles.run(to, from)
      touch('drafts')
    }),
  }
}
