import { randomUUID } from 'node:crypto'
import { sql } from 'kysely'
import type { Migration } from 'kysely/migration'
import { accounts } from './accounts'
import { activity } from './activity'
import { alerts } from './alerts'
import { attachments } from './attachments'
import { billing } from './billing'
import { contacts } from './contacts'
import { customers } from './customers'
import { diagnostics } from './diagnostics'
import { mail } from './mail'
import { notifications } from './notifications'
import { portal } from './portal'
import { profile } from './profile'
import { savedReplies } from './saved-replies'
import { statistics } from './statistics'
import { sync } from './sync'
import { team } from './team'
import { tickets } from './tickets'
import { transfer } from './transfer'
import { translation } from './translation'
import { wording } from './wording'

// Plain SQL that both databases accept. Times are milliseconds, booleans 0 or 1, lists JSON.
const parts = [
  accounts,
  sync,
  contacts,
  customers,
  tickets,
  attachments,
  savedReplies,
  wording,
  notifications,
  mail,
  statistics,
  portal,
  transfer,
  translation,
  profile,
  team,
  diagnostics,
  billing,
  alerts,
  activity,
]

export const foundation: Migration = {
  async up(db) {
    const statements = parts.flatMap((part) => part.split(';')).filter((text) => text.trim())
    for (const statement of statements) await sql.raw(statement).execute(db)
    await sql`insert into server_identity values (${randomUUID()}, ${randomUUID()})`.execute(db)
  },
}
