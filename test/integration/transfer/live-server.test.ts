import { Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { exportTickets } from '../../../src-server/tickets/export/export-tickets'
import { testServer } from '../../support/server'
import { importInto, manyRows } from './desk'

/** Something that happens once the first batch is saved. */
const midway = (happen) => ({ onProgress: (_, { rows }) => rows === 250 && happen() })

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
  const arrives = midway(async () => (arrival = await server.openTicket()))
  const summary = await importInto(server.company, manyRows(300), arrives)
  expect(summary).toMatchObject({ tickets: 300, renumbered: 0 })
  expect(arrival.number).toBe(301)
})

test('an interrupted import adds only what is missing when it runs again', async () => {
  const { company } = await testServer()
  const broken = midway(() => Promise.reject(new Error('power cut')))
  await expect(importInto(company, manyRows(300), broken)).rejects.toThrow('power cut')
  const summary = await importInto(company, manyRows(300))
  expect(summary).toMatchObject({ present: 250, tickets: 50, contacts: 0, renumbered: 0 })
})

test('an import emits one event, and none when it adds nothing', async () => {
  const { company, events } = recordingEvents((await testServer()).company)
  await importInto(company, manyRows(300), { dryRun: true })
  await importInto(company, manyRows(300))
  await importInto(company, manyRows(300))
  expect(events).toEqual([{ type: 'tickets.imported', count: 300 }])
})

test('an export waits for a slow reader', async () => {
  const server = await testServer()
  await importInto(server.company, manyRows(600))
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
