import { describe, expect, test } from 'vitest'
import { NUMBER_LIMIT } from '#shared/tickets/ticket'
import { csv, manyRows, testDesk } from './desk'

const SHOP = csv(
  'Ticket ID,Customer Name,Customer Email,Date of Purchase,Ticket Type,Ticket Subject,Ticket Description,Ticket Status,Resolution,Ticket Priority',
  '7,Ana Silva,Ana@Example.com,2021-03-22,Billing inquiry,Charged twice,"Hello,\nsee ""March"".",Closed,Refunded.,Critical',
  '9,A. Silva,ana@example.com,,Technical issue,No sound,It is silent.,Pending Customer Response,,Medium',
  '12,Bo Lind,bo@example.com,,Bug,Crash,It closes.,Open,,Low',
)

async function imported(content, ...flags) {
  const desk = await testDesk()
  const result = await desk.import(content, ...flags)
  return { ...result, desk, tickets: await desk.tickets() }
}

describe('reading columns', () => {
  test('foreign headers, statuses and priorities become our own', async () => {
    const { code, stdout, stderr, tickets } = await imported(SHOP)
    expect(code).toBe(0)
    expect(stdout).toBe(csv('Rows read: 3', 'Tickets added: 3', 'Contacts added: 2'))
    expect(stderr).toContain('3 of 3 rows')
    expect(tickets).toMatchObject([
      { number: 7, title: 'Charged twice', status: 'resolved', priority: 'high' },
      { number: 9, status: 'wait-customer', priority: 'standard' },
      { number: 12, status: 'wait-moderator', priority: 'low' },
    ])
    expect(tickets[0].messages).toMatchObject([
      { author: 'contact', body: 'Hello,\nsee "March".' },
      { author: 'agent', body: 'Refunded.', internal: false },
    ])
  })

  test('a type becomes a category only where it plainly is one, and nothing is lost', async () => {
    const { tickets } = await imported(SHOP)
    expect(tickets.map(({ categories }) => categories)).toEqual([['Billing'], [], ['Bug report']])
    expect(tickets.map(({ extra }) => extra)).toEqual([
      { 'Date of Purchase': '2021-03-22', 'Ticket Type': 'Billing inquiry' },
      { 'Customer Name': 'A. Silva', 'Ticket Type': 'Technical issue' },
      { 'Ticket Type': 'Bug' },
    ])
    expect(tickets[0].created_at).not.toContain('2021')
  })

  test('an address is one contact, in any case and across files', async () => {
    const { desk } = await imported(SHOP)
    const { stdout } = await desk.import(csv('Subject,Email', 'Again,Ana <ANA@example.com>'))
    const [first, second, , later] = await desk.tickets()
    expect(stdout).toContain('Contacts added: 0')
    expect(first.contact).toMatchObject({ email: 'ana@example.com', name: 'Ana Silva' })
    expect([second.contact, later.contact]).toEqual([first.contact, first.contact])
  })

  test('a Zendesk file, which has no description, opens each ticket with its subject', async () => {
    const { tickets } = await imported(
      csv(
        'Id,Requester,Requester email,Assignee,Subject,Tags,Status,Priority,Ticket type,Created at,Solved at',
        '31,Bo Lind,bo@example.com,Marta Kowal,Late parcel,quick vip,hold,-,Incident,2024-03-25 14:30,',
      ),
    )
    expect(tickets).toMatchObject([
      {
        status: 'wait-customer',
        priority: 'standard',
        assignee: { name: 'Marta Kowal' },
        contact: { name: 'Bo Lind' },
        labels: ['quick'],
        created_at: '2024-03-25T14:30:00.000Z',
        extra: { Tags: 'quick vip', 'Ticket type': 'Incident' },
        messages: [{ body: 'Late parcel' }],
      },
    ])
  })

  test('a Freshdesk file keeps an agent who is not a member', async () => {
    const { tickets } = await imported(
      csv(
        'Ticket ID,Subject,Status,Priority,Type,Agent,Created time,Tags,Full name,Email',
        '4,Dark mode,Resolved,Urgent,Feature Request,Sam Roe,2024-01-02 03:04:05,"quick,complex",Bo,bo@example.com',
      ),
    )
    expect(tickets[0]).toMatchObject({ assignee: null, classification: 'feature_request' })
    expect(tickets[0].labels).toEqual(['quick', 'complex'])
    expect(tickets[0].extra).toEqual({ Agent: 'Sam Roe' })
  })

  test('a Fider file, which has no addresses, makes one contact for each author', async () => {
    const { tickets, stdout } = await imported(
      csv(
        'number,title,description,created_at,created_by,votes_count,status,response',
        '1,Dark mode,Please.,2024-01-02T03:04:05Z,Bo Lind,8,completed,Shipped.',
        '2,Exports,,2024-01-03T03:04:05Z,Bo Lind,1,planned,',
      ),
    )
    expect(stdout).toContain('Contacts added: 1')
    expect(tickets).toMatchObject([
      {
        status: 'resolved',
        contact: { email: null, name: 'Bo Lind' },
        extra: { votes_count: '8' },
      },
      { status: 'wait-moderator' },
    ])
  })

  test('a row without a subject takes its title from the message', async () => {
    const body = 'many words '.repeat(40).trim()
    const { tickets } = await imported(csv('Subject,Body,Email', `,${body},a@example.com`))
    expect(tickets[0].title).toMatch(/^many words .{50,70}…$/)
    expect(tickets[0].messages[0].body).toBe(body)
  })

  test('repeated and empty headers, and characters that no database stores, are kept', async () => {
    const { tickets } = await imported(
      csv('Subject,Email,Note,Note,', 'H\0i,a@example.com,x\0,y,z'),
    )
    expect(tickets[0].title).toBe('H\uFFFDi')
    expect(tickets[0].extra).toEqual({ Note: 'x\uFFFD', 'Note (2)': 'y', '#5': 'z' })
  })

  test('the order of day and month comes from the file or the option, never a guess', async () => {
    const lines = ['Subject,Email,Created', 'A,a@example.com,01/02/2024']
    const unsure = await imported(csv(...lines))
    expect(unsure.stderr).toMatch(/line 2: Created is "01\/02\/2024".*--date-order/)
    const told = await imported(csv(...lines), '--date-order', 'mdy')
    expect(told.tickets[0].created_at).toContain('2024-01-02')
    const shown = await imported(csv(...lines, 'B,a@example.com,25/02/2024'))
    expect(shown.tickets[0].created_at).toContain('2024-02-01')
  })
})

describe('importing again', () => {
  test('a ticket is known by its id, even if its row has changed', async () => {
    const { desk, tickets } = await imported(SHOP)
    const { code, stdout } = await desk.import(SHOP.replace('Open', 'Closed'))
    expect([code, await desk.tickets()]).toEqual([0, tickets])
    expect(stdout).toContain('Skipped, already here: 3')
  })

  test('a ticket without an id is known by its content, in any order of columns', async () => {
    const { desk } = await imported(csv('Subject,Email', 'A,a@example.com', 'B,a@example.com'))
    await desk.import(csv('Email;Subject', 'a@example.com;C', 'a@example.com;A'))
    expect((await desk.tickets()).map(({ title }) => title)).toEqual(['A', 'B', 'C'])
  })

  test('a copied row is skipped, and a different row with the same id is reported', async () => {
    const { stdout, stderr, tickets } = await imported(
      csv('ID,Subject,Email', '1,A,a@example.com', '1,A,a@example.com', '1,B,a@example.com'),
    )
    expect(tickets).toHaveLength(1)
    expect(stdout).toContain('copies of another row: 1')
    expect(stderr).toContain('line 4: The row has the same id as line 2')
  })

  test('a dry run changes nothing, and reports what the import then does', async () => {
    const file = `${manyRows(300)}1,Collides,other@example.com\n2,Bad,nobody\n`
    const dry = await imported(file, '--dry-run')
    expect([dry.code, dry.tickets]).toEqual([1, []])
    expect(dry.stdout.replace(/^Dry run.*\n/, '')).toBe((await dry.desk.import(file)).stdout)
  })
})

describe('numbers', () => {
  test('a row that needs a new number never takes one that a later row owns', async () => {
    const [header, ...rows] = manyRows(300).split('\n')
    const early = [',None,x@example.com', 'T-5,Lettered,x@example.com']
    const desk = await testDesk()
    await desk.import(csv(header, '1,Earlier,y@example.com'))
    await desk.import(csv(header, ...early, ...rows))
    const tickets = await desk.tickets()
    expect(tickets.slice(1, 300).every(({ number, title }) => title === `Ticket ${number}`)).toBe(
      true,
    )
    expect(tickets.slice(300)).toMatchObject([
      { number: 301, title: 'None' },
      { number: 302, extra: { ID: 'T-5' } },
      { number: 303, extra: { ID: '1' } },
    ])
  })

  test('a number that would leave no room for new tickets is not kept', async () => {
    const ids = [NUMBER_LIMIT, '9'.repeat(30), 0].map(String)
    const { tickets } = await imported(
      csv('ID,Subject,Email', ...ids.map((id) => `${id},A,a@example.com`)),
    )
    expect(tickets).toMatchObject(ids.map((ID, index) => ({ number: index + 1, extra: { ID } })))
  })

  test('a number may be written with a hash or a decimal point', async () => {
    const { tickets } = await imported(
      csv('ID,Subject,Email', '#5,A,a@example.com', '8.0,B,a@example.com'),
    )
    expect(tickets.map(({ number }) => number)).toEqual([5, 8])
  })

  test('a rejected row still has its number when it is corrected', async () => {
    const file = csv('ID,Subject,Email', '1,A,nobody', ',B,b@example.com')
    const { desk } = await imported(file)
    await desk.import(file.replace('nobody', 'a@example.com'))
    expect(await desk.tickets()).toMatchObject([{ number: 1, title: 'A' }, { title: 'B' }])
  })
})

test.each(['\n', '\r\n', '\r'])('bad rows are named by their line (ending %j)', async (ending) => {
  const { code, stderr, tickets } = await imported(
    csv(
      'Subject,Body,Email,Status',
      'Good,"one\ntwo\nthree",a@example.com,open',
      '',
      'Bad,"one\ntwo",nobody,sleeping',
      'Short,row',
      `${'x'.repeat(256)},Text,a@example.com,open`,
      ',,a@example.com,open',
      'A 27" screen,Text,a@example.com,open',
    ).replaceAll('\n', ending),
  )
  expect(code).toBe(1)
  expect(tickets.map(({ title }) => title)).toEqual(['Good', 'A 27" screen'])
  expect(stderr.match(/^line .*/gm)).toEqual([
    expect.stringMatching(/^line 6: Email must be an email address.*Status is "sleeping"/),
    expect.stringMatching(/^line 8: The number of cells is 2, but the header has 4/),
    expect.stringMatching(/^line 9: Subject is too long/),
    'line 10: Subject is required.',
  ])
})
