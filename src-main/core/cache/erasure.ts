import { z } from 'zod'
import { scrub, type Database } from '../storage/database'
import { storedValue } from '../storage/values'
import { removeSetAside } from './set-aside'

/**
 * A deleted row leaves every query at once, but its bytes linger in free pages and in the search
 * indexes. Rewriting those takes seconds for a large cache, so it waits until the console quits.
 */
export function createErasure(db: Database) {
  const isDue = storedValue(db, 'erasure-due', z.boolean())
  return {
    schedule: () => isDue.set(true),
    finish(): void {
      if (!isDue.get()) return
      // Nothing can be erased from a damaged copy, so all of it goes.
      removeSetAside(db.name)
      for (const index of ['ticket_search', 'contact_search']) {
        db.exec(`insert into ${index} (${index}) values ('optimize')`)
      }
      scrub(db)
      isDue.set(null)
    },
  }
}
