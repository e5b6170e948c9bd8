import { PassThrough } from 'node:stream'
import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { exportContacts } from '../../../src-server/contacts/export-contacts'
import { testServer } from '../../support/server'
import { csv, testDesk } from '../transfer/desk'
import { putContact, seedContacts, seedSegment } from './seed'

async function exported({ company }, format) {
  const output = new PassThrough()
  const chunks = output.toArray()
  await exportContacts(company, format, output)
  output.end()
  return Buffer.concat(await chunks).toString()
}

test('an export has every contact: as the API gives them, or inert in a spreadsheet', async () => {
  const server = await testServer()
  await seedSegment(server.company, 'role', ['+owner', 'a, b'])
  const { body: first } = await putContact(server, '@u1', {
    name: '=SUM(A1) 田中',
    muted: true,
    info: { Phone: '+49 30' },
    segments: { role: ['+owner', 'a, b'] },
  })
  // More than one page takes.
  await seedContacts(server.company, Array(1000).fill({}))

  const lines = (await exported(server, 'jsonl')).trimEnd().split('\n')
  expect([lines.length, JSON.parse(lines[0])]).toEqual([1001, first])

  const text = await exported(server, 'csv')
  const rows = parse(text, { bom: true, columns: true })
  expect(text).toMatch(/^\uFEFFNumber,External ID,Name,Email,/)
  expect(rows).toHaveLength(1001)
  expect(rows[0]).toMatchObject({
    'External ID': "'@u1",
    Name: "'=SUM(A1) 田中",
    Email: '',
    Muted: 'yes',
    Info: '{"Phone":"+49 30"}',
    'Segment: role': "'+owner\na, b",
  })
})

test('deskhand export contacts writes either format, and refuses another', async () => {
  const desk = await testDesk()
  await desk.import(csv('Subject,Email', 'Help,ana@example.com'))
  const run = (...flags) => desk.run('export', 'contacts', ...flags)

  expect((await run()).stdout).toContain('\r\n1,,,ana@example.com,')
  expect(JSON.parse((await run('--format', 'jsonl')).stdout).email).toBe('ana@example.com')
  expect(await run('--format', 'xml')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--format'),
  })
})
