import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { csv, jsonLines, testDesk } from './desk'

test('contacts as people type them become the same as clean ones', async () => {
  const desk = await testDesk()
  const file = csv(
    'Customers, March',
    '',
    ' First Name ;LAST NAME;E-Mail;Country;Language;Gender;Date of birth;Unsubscribed;ID;Segment: Plan',
    'Jörg;Müller;Joerg@Example.com;Deutschland;German;M;17.05.1958;ja;7;pro',
    'Ana;;ana@example.com;U.S.A.;pt_br;female;5 Mar 1990;FALSE;;',
    ';;bo@example.com;N/A;;;NULL;;;',
  )
  const { code, stdout } = await desk.importContacts(iconv.encode(file, 'windows-1252'))
  expect([code, stdout]).toEqual([0, csv('Rows read: 3', 'Contacts added: 3')])
  expect(await desk.contacts()).toMatchObject([
    {
      name: 'Jörg Müller',
      email: 'joerg@example.com',
      external_id: null,
      country: 'DE',
      locale: 'de',
      sex: 'male',
      birth_date: '1958-05-17',
      muted: true,
      info: { ID: '7' },
      segments: { plan: ['pro'] },
    },
    { name: 'Ana', country: 'US', locale: 'pt-BR', birth_date: '1990-03-05', muted: false },
    { name: null, country: null, birth_date: null },
  ])
})

test('a second import brings people up to date, takes nothing away and adds nobody twice', async () => {
  const desk = await testDesk()
  await desk.import(csv('Subject,Email', 'Help,ana@example.com'))
  const file = csv('Name,Email,Country,External ID', 'Ana,ana@example.com,PL,u1', 'Only A Name,,,')
  const dry = await desk.importContacts(file, '--dry-run')
  const { stdout } = await desk.importContacts(file)
  expect(stdout).toBe(csv('Rows read: 2', 'Contacts added: 1', 'Contacts updated: 1'))
  expect(dry.stdout).toContain(stdout)
  expect((await desk.importContacts(file)).stdout).toContain('already here: 2')

  await desk.importContacts(jsonLines({ external_id: 'u1', email: 'new@example.com', name: '' }))
  const ana = { name: 'Ana', email: 'new@example.com' }
  expect(await desk.contacts()).toMatchObject([{ ...ana, country: 'PL' }, { name: 'Only A Name' }])
  expect(await desk.tickets()).toMatchObject([{ contact: ana }])
})

test('each bad row says what is wrong, and two people are never made one', async () => {
  const desk = await testDesk()
  const { code, stderr } = await desk.importContacts(
    csv(
      'Email,External ID,Country,Muted,Born',
      'ana@example.com,u1,,,',
      'ana@example.com,u2,,,',
      'bo@example.com,,Atlantis,perhaps,01/02/1990',
      ',,DE,,',
    ),
  )
  expect(code).toBe(1)
  expect(stderr.match(/^line .*/gm)).toEqual([
    'line 3: email belongs to another contact.',
    expect.stringMatching(/^line 4: Country is "Atlantis".*--date-order.*Muted is "perhaps"/),
    'line 5: Give a name or an email address.',
  ])
  expect(await desk.contacts()).toMatchObject([{ external_id: 'u1' }])
})

test('names that look like formulas come back unchanged from a CSV export', async () => {
  const [home, elsewhere] = [await testDesk(), await testDesk()]
  const names = ['=1+1', '+49 30', '-2', '@SUM(A1)', "'=typed", '田中']
  await home.importContacts(
    jsonLines(...names.map((name) => ({ name, Phone: name, segments: { role: [name, 'a, b'] } }))),
  )
  await elsewhere.importContacts((await home.run('export', 'contacts')).stdout)
  expect((await elsewhere.contacts()).map(({ name }) => name)).toEqual(names)
  expect(await elsewhere.exportLines('contacts')).toBe(await home.exportLines('contacts'))
})

test('columns with unknown headers can be mapped, and a slip in doing so is named', async () => {
  const desk = await testDesk()
  const file = csv('Kundenliste', 'Kunde;Postfach;Intern', 'Lind, Bo;bo@example.com;x')
  const errorWith = async (...flags) => (await desk.importContacts(file, ...flags)).stderr
  expect(await errorWith()).toContain('Found: Kunde, Postfach, Intern')
  expect(await errorWith('--map', 'Post=email')).toContain('no column "Post"')
  expect(await errorWith('--map', 'Kunde=title')).toContain('--map must be one of')
  expect(await errorWith('--map', 'Kunde=name', '--map', 'Intern=name')).toContain('same field')

  await errorWith('--map', 'kunde=name', '--map', 'Postfach=email', '--map', 'Intern=ignore')
  const [contact] = await desk.contacts()
  expect([contact.name, contact.email, contact.info]).toEqual(['Lind, Bo', 'bo@example.com', {}])
})
