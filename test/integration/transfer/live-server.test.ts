import { Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { exportTickets } from '../../../src-server/tickets/export/export-tickets'
import { csvSource } from '../../../src-server/tickets/import/csv/csv-source'
import { findHeader } from '../../../src-server/tickets/import/csv/find-header'
import { importTickets } from '../../../src-server/tickets/import/import-tickets'
import { openTextFile } from '../../../src-server/tickets/import/text-file'
import { testServer } from '../../support/server'
import { fileWith, manyRows } from './desk'

const quietly = { dryRun: false, onBadRow() {}, onProgress() {} }

async function sourceOf(count) {
  const file = await openTextFile(fileWith(manyRows(count)))
  return csvSource(file, await findHeader(file))
}

/** The same source, with something that happens once its first batch is saved. */
function withMidway(source, happen) {
  async function* rows() {
    for await (const row of source.rows()) {
      if (row.line === 280) await happen()
      yield row
    }
  }
  return { ...source, rows }
}

function recordingEvents(company) {
  const events = []
  const emit = (event) => events.push(event)
  const write = (actor, work) =>
    company.write(actor, (transaction) => work({ ...transaction, emit }))
  return { events, company: { ...company, write } }
}

function failingOutput(code) {
  const write = (chunk, _, done) =>
    done(chunk.length ? Object.assign(new Error(code), { code }) : null)
  return new Writable({ write })
}

test('a ticket that arrives during an import takes no number from the file', async () => {
  const server = await testServer()
  let arrival
  const source = withMidway(await sourceOf(300), async () => (arrival = await server.openTicket()))
  const summary = await importTickets(server.company, source, quietly)
  expect(summary).toMatchObject({ tickets: 300, renumbered: 0 })
  expect(arrival.number).toBe(301)
})

test('an interrupted import adds only what is missing when it runs again', async () => {
  const { company } = await testServer()
  const source = await sourceOf(300)
  const broken = withMidway(source, () => Promise.reject(new Error('power cut')))
  await expect(importTickets(company, broken, quietly)).rejects.toThrow('power cut')
  const summary = await importTickets(company, source, quietly)
  expect(summary).toMatchObject({ present: 250, tickets: 50, contacts: 0, renumbered: 0 })
})

test('an import emits one event, and none when it adds nothing', async () => {
  const { company, events } = recordingEvents((await testServer()).company)
  const source = await sourceOf(300)
  await importTickets(company, source, { ...quietly, dryRun: true })
  await importTickets(company, source, quietly)
  await importTickets(company, source, quietly)
  expect(events).toEqual([{ type: 'tickets.imported', count: 300 }])
})

test('an export waits for a slow reader', async () => {
  const server = await testServer()
  await importTickets(server.company, await sourceOf(600), quietly)
  const { company, events } = recordingEvents(server.company)
  const queued = []
  const output = new Writable({
    write: (chunk, _, done) =>
      setImmediate(() => done(null, queued.push(output.writableLength - chunk.length))),
  })
  await exportTickets(company, 'jsonl', output)
  expect(Math.max(...queued)).toBe(0)
  expect(events).toEqual([{ type: 'tickets.exported', count: 600 }])
})

test('an export ends quietly when its reader leaves, but not when the disk is full', async () => {
  const { company, openTicket } = await testServer()
  await openTicket()
  await exportTickets(company, 'jsonl', failingOutput('EPIPE'))
  await expect(exportTickets(company, 'jsonl', failingOutput('ENOSPC'))).rejects.toThrow('ENOSPC')
})
