import { PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import type { Logger } from 'pino'
import { SECOND } from '#shared/time/clock'
import type { ChangeListener, Engine } from './engine'

const CHANNEL = 'deskhand_changes'
const RELAY_CHANNEL = 'deskhand_relay'
const RECONNECT_DELAY = 2 * SECOND

function listenTo(channel: string, config: pg.ClientConfig, log: Logger, listener: ChangeListener) {
  let client: pg.Client
  let retry: NodeJS.Timeout | undefined
  let stopped = false

  async function connect(): Promise<void> {
    client = new pg.Client(config)
    client.on('notification', ({ payload }) => {
      listener(payload ?? null)
    })
    client.on('error', (error) => {
      log.warn(error, 'lost the connection that listens for changes')
    })
    client.once('end', () => {
      if (!stopped) retry = setTimeout(() => void (connecting = connect()), RECONNECT_DELAY)
    })
    try {
      await client.connect()
      await client.query(`listen ${channel}`)
      // Whatever was announced while nobody listened is lost.
      listener(null)
    } catch (error) {
      log.warn(error, 'could not listen for changes')
      await client.end()
    }
  }

  let connecting = connect()
  return async () => {
    stopped = true
    clearTimeout(retry)
    await connecting
    await client.end()
  }
}

export function postgresEngine(connectionString: string, log: Logger): Engine {
  const config = { connectionString, connectionTimeoutMillis: 10 * SECOND }
  // Versions, times and counts are `bigint` columns, and all far below 2^53.
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({ ...config, types })
  pool.on('error', (error) => {
    log.warn(error, 'lost an idle database connection')
  })
  // A connection that dies in use fails its query; without a listener it would end the process too.
  pool.on('connect', (client) =>
    client.on('error', (error) => {
      log.debug(error, 'a database connection failed')
    }),
  )

  return {
    dialect: new PostgresDialect({ pool }),
    rowId: 'ctid',
    snapshot: { isolationLevel: 'repeatable read', accessMode: 'read only' },
    claiming: (query) => query.forUpdate().skipLocked(),
    // Dead rows are left to autovacuum, and the log to the operator's retention.
    purge: () => Promise.resolve(true),
    async announce(transaction, companyId) {
      await sql`select pg_notify(${CHANNEL}, ${companyId})`.execute(transaction)
    },
    listen: (listener) => listenTo(CHANNEL, config, log, listener),
    async relay(message) {
      await pool.query('select pg_notify($1, $2)', [RELAY_CHANNEL, message])
    },
    hearRelayed: (listener) =>
      listenTo(RELAY_CHANNEL, config, log, (message) => {
        if (message !== null) listener(message)
      }),
  }
}
