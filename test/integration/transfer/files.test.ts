import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { temporaryDirectory } from '../../support/database'
import { csv, manyRows, testDesk } from './desk'

const rows = [
  ['Name', 'Email', 'Subject', 'Body'],
  ['Jörg Müller', 'j@example.com', 'Preis: 5 €', '"Hallo, a; b\nGrüße"'],
]
const joined = (delimiter) => csv(...rows.map((cells) => cells.join(delimiter)))
const CLEAN = joined(',')

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['semicolons', joined(';')],
  ['tabs', joined('\t')],
  ['Windows line endings', CLEAN.replaceAll('\n', '\r\n')],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['UTF-16', iconv.encode(joined('\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['a title above the header', `Tickets, March\n\n${CLEAN}`],
  ["Excel's separator line", `sep=;\n${joined(';')}`],
  ['spaces after its commas', joined(', ')],
  ['no line end but a carriage return', CLEAN.replaceAll('\n', '\r')],
  ['headers in capitals with stray spaces', CLEAN.replace(/.*/, ' NAME ,E-MAIL , subject,BODY ')],
  ['its header again, where two files were joined', `${CLEAN}${rows[0].join()}\n`],
  ['padding inside its quotes', CLEAN.replace('"Hallo', '" Hallo')],
  ['empty rows', `\n${CLEAN},,,\n\n`],
])('a file with %s reads as the clean file', async (_, content) => {
  const desk = await testDesk()
  expect((await desk.import(content)).code).toBe(0)
  await desk.import(CLEAN)
  expect(await desk.tickets()).toMatchObject([
    {
      title: 'Preis: 5 €',
      contact: { name: 'Jörg Müller' },
      messages: [{ body: 'Hallo, a; b\nGrüße' }],
    },
  ])
})

test('a legacy letter is noticed even in the last row of a long file', async () => {
  const desk = await testDesk()
  const content = csv(
    'Subject,Email,Body',
    `A,a@example.com,${'x'.repeat(90_000)}`,
    'Müller,b@example.com,',
  )
  const { stderr } = await desk.import(iconv.encode(content, 'windows-1252'))
  expect(stderr).toContain('read as windows-1252')
  expect((await desk.tickets())[1].title).toBe('Müller')
})

test.each([
  ['windows-1251', 'Не могу войти в учётную запись. Пожалуйста помогите мне', []],
  ['shift_jis', 'アカウントにログインできません。パスワードを忘れました。', []],
  ['windows-1252', 'Größe', []],
  ['windows-1250', 'Błąd płatności', []],
  ['windows-1250', 'Gdańsk', ['--encoding', 'windows-1250']],
])('%s is detected, or can be named', async (encoding, title, flags) => {
  const desk = await testDesk()
  await desk.import(
    iconv.encode(csv('Subject,Email', `${title},a@example.com`), encoding),
    ...flags,
  )
  expect(await desk.tickets()).toMatchObject([{ title }])
})

test.each([
  ['is empty', '', /is empty/],
  ['holds only blank lines', '\uFEFF\n \n', /is empty/],
  ['has no addresses', csv('Name,Subject', 'Ana,Hi'), /email address.*Found: Name, Subject/],
  ['has no text', csv('Name,Email', 'Ana,a@example.com'), /no column for the title/],
  ['ends inside a quote', `${manyRows(300)}301,"Oops,a@example.com\n`, /line 302 .*not closed/],
  [
    'has a quote that runs into a later row',
    csv('Subject,Email', 'A,a@example.com', '"B,b@example.com', '"C",c@example.com'),
    /line 3 .*not closed/,
  ],
  ['is a workbook', Buffer.from('PK\x03\x04rest'), /Save it as CSV/],
  [
    'has too little text to show its code page',
    iconv.encode(csv('Subject,Email', '克该残井,a@example.com'), 'gbk'),
    /line 2.*--encoding/,
  ],
  ['is a web page called .xls', '<html><table><tr><td>Email', /Save it as CSV/],
  ['is JSON without addresses', '{"subject":"Hi"}\n', /email address.*Found: subject/],
  [
    'is JSON that breaks off',
    '[\n{"subject":"Hi","email":"a@example.com"},\n{"sub',
    /JSON at line 3/,
  ],
  ['is JSON under a comment', '// March\n[{"subject":"Hi"}]', /JSON at line 1/],
  ['is JSON with a slip', '[\n{"subject":"Hi",,\n"email":"a@example.com"}]', /JSON at line 2/],
  [
    'mixes encodings',
    Buffer.concat([Buffer.from(CLEAN), Buffer.from('René,r@example.com,Hi,Hi\n', 'latin1')]),
    /partly UTF-8, but line 4/,
  ],
])('a file that %s is refused whole, with the cause', async (_, content, cause) => {
  const desk = await testDesk()
  const result = await desk.import(content)
  expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(cause) })
  expect(await desk.tickets()).toEqual([])
})

test('a missing file, a folder and a bad option each name themselves', async () => {
  const desk = await testDesk()
  const errorOf = async (...args) => (await desk.run(...args)).stderr
  expect(await errorOf('import', 'tickets', 'gone.csv')).toContain('gone.csv does not exist')
  expect(await errorOf('import', 'tickets', temporaryDirectory())).toContain('is a folder')
  expect((await desk.import(CLEAN, '--encoding', 'elvish')).stderr).toContain('"elvish"')
  expect(await errorOf('export', 'tickets', '--format', 'xml')).toContain('--format must be one of')
})
