import { z } from 'zod'
import type { EndpointCall, KeptAnswer } from '#shared/api/bridge'
import type { Database } from '../storage/database'
import { storedValue } from '../storage/values'

export const ANSWERS_TABLE = `
  create table kept_answers (call text primary key, answer text not null, received_at integer not null);`

const LIMIT = 200

const keyOf = ({ name, input }: EndpointCall) => JSON.stringify([name, input])

/** The server's latest answers, so that administration screens have something to show offline. */
export function createKeptAnswers(db: Database) {
  const keptFor = storedValue(db, 'answers-kept-for', z.string())
  const select = db.prepare<[string], { answer: string; receivedAt: number }>(
    'select answer, received_at as receivedAt from kept_answers where call = ?',
  )
  const replace = db.prepare('replace into kept_answers values (?, ?, ?)')
  const trim = db.prepare(`
    delete from kept_answers
    where rowid not in (select rowid from kept_answers order by rowid desc limit ${LIMIT})`)

  return {
    get(call: EndpointCall): KeptAnswer | null {
      const kept = select.get(keyOf(call))
      return kept ? { ...kept, answer: JSON.parse(kept.answer) } : null
    },
    keep(call: EndpointCall, { answer, receivedAt }: KeptAnswer): void {
      replace.run(keyOf(call), JSON.stringify(answer), receivedAt)
      trim.run()
    },
    /** An answer may hold what the user is no longer allowed to see. */
    forgetUnlessFor(permissions: readonly string[]): void {
      if (keptFor.get() === permissions.join()) return
      db.exec('delete from kept_answers')
      keptFor.set(permissions.join())
    },
  }
}
