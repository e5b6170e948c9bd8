import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { testCli } from '../support/cli'
import { contactCaller, hostKeys } from '../support/customers'
import { folderWith } from '../support/folder'
import { withI18next, withVueI18n } from '../support/host-libraries'
import { requester } from '../support/server'

const orders = (title, body) =>
  `<?php return ['shipped' => ['title' => '${title}', 'body' => '${body}']];`

const LANG = {
  'en/orders.php': orders('Shipped, :Name', '{0} Nothing|{1} A parcel|[2,*] :count parcels @ $5'),
  'uk/orders.php': orders('Надіслано, :NAME', ':count посилка|:count посилки|:count посилок'),
  'pt_BR.json': { 'Welcome, :name!': 'Olá, :name!' },
}

async function companyCli() {
  const cli = await testCli({ JWT_PUBLIC_KEY: hostKeys.publicKey })
  await cli.run('setup', '--name', 'Acme', '--email', 'marta@example.com')
  return cli
}

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))
const filesIn = (...path) =>
  Object.fromEntries(
    readdirSync(join(...path)).map((name) => [basename(name, '.json'), readJson(...path, name)]),
  )

test('an imported key is posted as a notice, and each contact reads it in their language', async () => {
  const { run, serve } = await companyCli()
  const key = (await run('api-key', 'create')).stdout.trim()
  const { url } = await serve()
  const request = requester(url, key)
  const imported = await run('i18n', 'import', folderWith(LANG))
  expect(imported).toEqual({
    code: 0,
    stdout: 'Saved: 6. Unchanged: 0. Skipped: 0. Languages: en, pt-BR, uk.\n',
    stderr: '',
  })

  async function noticeIn(locale, key, count = undefined) {
    const id = `${locale}-${count}`
    await request('PUT', `/api/v2/contacts/${id}`, { body: { locale } })
    const body = { contact: { external_id: id }, key, params: { name: 'ira', count } }
    expect((await request('POST', '/api/v2/notices', { body })).status).toBe(201)
    const { data } = await contactCaller({ url, clock: Date.now }, { claims: { id } }).list()
    return data.map(({ title, preview }) => [title, preview]).flat()
  }

  expect(await noticeIn('uk', 'orders.shipped', 21)).toEqual(['Надіслано, IRA', '21 посилка'])
  expect(await noticeIn('en', 'orders.shipped', 0)).toEqual(['Shipped, Ira', 'Nothing'])
  expect(await noticeIn('de', 'orders.shipped', 2)).toEqual(['Shipped, Ira', '2 parcels @ $5'])
  expect(await noticeIn('pt-BR', 'Welcome, :name!')).toContain('Olá, ira!')
  expect(await noticeIn('en', 'Welcome, :name!')).toContain('Welcome, ira!')
})

test('an import lists what it left out and fails, keeps the rest, and can be repeated', async () => {
  const { run } = await companyCli()
  const folder = folderWith({
    'en/app.php': `<?php return [\n'ok' => 'Fine',\n'name' => env('APP'),\n];`,
    'en/notices.php': `<?php return ['payment_failed' => ['title' => 'Oh', 'body' => ':sum']];`,
  })
  const { code, stdout, stderr } = await run('i18n', 'import', folder)

  expect([code, stdout]).toEqual([1, 'Saved: 2. Unchanged: 0. Skipped: 2. Languages: en.\n'])
  expect(stderr.trim().split('\n')).toEqual([
    "skipped: en/app.php: app.name: Line 3 is not plain text, and PHP is never run: env('APP')",
    expect.stringMatching(/^note: en\/notices.php: notices.payment_failed.title: Deskhand has/),
    expect.stringMatching(/^skipped: en\/notices.php: notices.payment_failed.body: .*\{sum\}/),
  ])
  expect((await run('i18n', 'import', folder)).stdout).toContain('Saved: 0. Unchanged: 2.')
  expect((await run('i18n', 'import', join(folder, 'no'))).stderr).toContain('is not a folder with')
})

test('an export is read by both libraries, stays in its folder, and changes hash by language', async () => {
  const { run } = await companyCli()
  const root = folderWith({})
  const out = join(root, 'a/b/out')
  const write = (format, ...more) =>
    run('i18n', 'export', '--format', format, '--out', out, ...more)
  await run('i18n', 'import', folderWith({ ...LANG, 'en.json': { '../../up.x': 'Up' } }))

  expect(await write('i18next', '--own')).toMatchObject({ code: 0, stderr: '' })
  expect(
    readdirSync(root, { recursive: true })
      .filter((path) => path.endsWith('.json'))
      .sort(),
  ).toEqual(
    ['en/orders', 'en/translation', 'pt-BR/translation', 'uk/orders', 'versions'].map((name) =>
      join('a/b/out', `${name}.json`),
    ),
  )
  expect(withI18next('uk', filesIn(out, 'uk'))('orders:shipped.body', { count: 2 })).toBe(
    '2 посилки',
  )

  expect(await write('vue-i18n')).toMatchObject({ code: 0, stderr: '' })
  const t = withVueI18n('en', filesIn(out, 'en'))
  expect(t('orders.shipped.title', { name: 'ira' })).toBe('Shipped, Ira')
  expect(t('notices.trial_ending.title', { count: 1, days: 1 })).toBe('Your trial ends in 1 day')

  const before = readJson(out, 'versions.json')
  await run('i18n', 'import', folderWith({ 'uk/orders.php': orders('Інше', 'Текст') }))
  await write('vue-i18n')
  const after = readJson(out, 'versions.json')
  expect(after.en).toEqual(before.en)
  expect(after.uk.hash).not.toBe(before.uk.hash)
  expect(after.uk.last_updated > before.uk.last_updated).toBe(true)
  expect((await write('po')).stderr).toBe('error: --format must be one of: vue-i18n, i18next.\n')
})
