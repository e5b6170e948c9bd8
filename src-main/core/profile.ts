import { join } from 'node:path'
import { z } from 'zod'
import { accountSchema } from '#shared/accounts/bridge'
import { preferenceChangesSchema } from '#shared/preferences/bridge'
import { refusal } from '#shared/problems/problem'
import { storedPinSchema } from './lock/pin'
import { hasSqliteCode, openDatabase, type Database } from './storage/database'
import { storedValue, VALUES_TABLE } from './storage/values'

const format = {
  migrations: [VALUES_TABLE],
  pragmas: [
    // The lock lasts as long as the process, and keeps a second console off the same outbox.
    'busy_timeout = 1000',
    'locking_mode = EXCLUSIVE',
    'synchronous = NORMAL',
    'secure_delete = ON',
  ],
}

function openLocked(directory: string): Database {
  try {
    return openDatabase(join(directory, 'profile.db'), format)
  } catch (error) {
    if (!hasSqliteCode(error, 'SQLITE_BUSY')) throw error
    throw refusal('profile-in-use', { params: { path: directory } })
  }
}

/** What a console remembers apart from any company's data. */
export function openProfile(directory: string) {
  const db = openLocked(directory)
  return {
    signIn: storedValue(
      db,
      'sign-in',
      z.object({ account: accountSchema, sealedToken: z.string() }),
    ),
    previousAccount: storedValue(db, 'previous-account', accountSchema),
    pin: storedValue(db, 'pin', storedPinSchema),
    preferences: storedValue(db, 'preferences', preferenceChangesSchema),
    deviceLanguage: storedValue(db, 'device-language', z.string()),
    /** The signed-in user's choice, until the server has it. */
    unsentLanguage: storedValue(db, 'unsent-language', z.string()),
    countryLanguage: storedValue(db, 'country-language', z.string()),
    /** Makes the latest values durable, and leaves no earlier ones in the write-ahead log. */
    flush: () => void db.pragma('wal_checkpoint(TRUNCATE)'),
    close: () => void db.close(),
  }
}

export type Profile = ReturnType<typeof openProfile>
