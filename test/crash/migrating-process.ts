// Runs the real migrations and one more, which destroys data, says so, and never ends.
import { writeSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { sql } from 'kysely'
import { pino } from 'pino'
import { outboxFormat } from '../../src-main/core/outbox/format'
import { openDatabase } from '../../src-main/core/storage/database'
import { migrate, migrations } from '../../src-server/database/migrate'
import { connectStore } from '../../src-server/database/open-store'

function stopHalfway() {
  writeSync(1, 'halfway\n')
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
}

function migrateOutbox(file) {
  const { exec } = Sqlite.prototype
  Sqlite.prototype.exec = function (text) {
    // So small a cache makes SQLite write to the disk before the commit.
    exec.call(this, `pragma cache_size = 1; ${text}`)
    stopHalfway()
  }
  const destroy = 'delete from mutations; drop table drafts'
  openDatabase(file, { ...outboxFormat, migrations: [...outboxFormat.migrations, destroy] })
}

function migrateServer(database) {
  const store = connectStore({ database, clock: Date.now, log: pino({ level: 'silent' }) })
  async function up(db) {
    if (database.file) await sql`pragma cache_size = 1`.execute(db)
    await sql`delete from tickets`.execute(db)
    await sql`drop table messages`.execute(db)
    stopHalfway()
  }
  return migrate(store.acrossCompanies, { ...migrations, '9999-endless': { up } })
}

const { outbox, database } = JSON.parse(process.argv[2])
await (outbox ? migrateOutbox(outbox) : migrateServer(database))
