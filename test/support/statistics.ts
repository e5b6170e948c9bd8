import { randomUUID } from 'node:crypto'
import { expect } from 'vitest'
import { MINUTE } from '#shared/time/clock'
import { runNextJob } from '../../src-server/jobs/runner'
import { attachJob } from '../../src-server/notifications/broadcasts/attach'
import { markReceiptsChanged } from '../../src-server/statistics/stale'
import { testConsole } from './console'
import { testServer } from './server'
import { queued, runDueJobs, syncCaller } from './sync-caller'

/** A server, its owner's console, and short ways to make things happen there. */
export async function statisticsBench(options = {}) {
  const server = await testServer(options)
  const { db } = server.company
  const marta = await testConsole(server)
  const caller = await syncCaller(server)

  async function change(name, args, by = caller) {
    const [outcome] = await by.push(queued(name, args))
    expect(outcome, name).toMatchObject({ status: 'applied' })
  }

  return {
    server,
    db,
    marta,
    caller,
    change,
    setZone: (timeZone) => change('company.update', { companyId: server.company.id, timeZone }),
    /** Lets the roll-ups run, and the console fetch them. */
    async settle() {
      // The first round of jobs can schedule a second.
      for (let round = 0; round < 2; round++) {
        server.clock.advance(MINUTE)
        await runDueJobs(server)
      }
      await marta.sync()
    },
    async addContact(externalId, body = {}) {
      await server.request('PUT', `/api/v2/contacts/${externalId}`, { body })
      return db
        .selectFrom('contacts')
        .selectAll()
        .where('externalId', '=', externalId)
        .executeTakeFirstOrThrow()
    },
    async sendBroadcast(title, more = {}) {
      const body = { title: { en: title }, delivery: 'snapshot', ...more }
      const { id } = (await server.request('POST', '/api/v2/broadcasts', { body })).body
      await change('broadcast.send', { broadcastId: id })
      while (await runNextJob(server.store, [attachJob]));
      return db
        .selectFrom('notifications')
        .selectAll()
        .where('id', '=', id)
        .executeTakeFirstOrThrow()
    },
    async read(broadcast, contact) {
      await db
        .updateTable('recipients')
        .set({ readAt: server.clock() })
        .where('notificationNumber', '=', broadcast.number)
        .where('contactNumber', '=', contact.number)
        .where('readAt', 'is', null)
        .execute()
      await markReceiptsChanged(db, [broadcast.number])
    },
    reply: (ticket, more = {}, by = caller) =>
      change(
        'ticket.reply',
        { ticketId: ticket.id, messageId: randomUUID(), body: 'Done.', ...more },
        by,
      ),
  }
}
