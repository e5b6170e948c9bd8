import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { createTranslator } from '#shared/i18n/translate'
import { readLaravelFolder } from '../../../src-server/i18n-tools/laravel/read-folder'
import { folderWith } from '../../support/folder'

async function read(files, sourceLanguage = 'en') {
  const found = await readLaravelFolder(createTranslator(), folderWith(files), sourceLanguage)
  const texts = found.messages.map(({ language, key, text }) => [`${language} ${key}`, text])
  return {
    texts: Object.fromEntries(texts),
    remarks: found.remarks.map(({ file, key, reason }) => `${file} ${key ?? '-'} ${reason}`),
  }
}

const php = (array) => `<?php\n\nreturn ${array};\n`
const CLEAN = php(`[\n  'a' => ['b' => 'Herr Müller\ngrüßt'],\n]`)

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  [
    'array() and a closing tag',
    `<?php return ARRAY("a" => array('b' => "Herr Müller\\ngrüßt")) ?>\n`,
  ],
  [
    'comments',
    CLEAN.replace('[', "[ // 'x' => 1,\n # y\n /* | z */").replace('return', '/** */ return'),
  ],
  ['declarations', CLEAN.replace('\n', '\ndeclare(strict_types=1);\nnamespace App;\nuse A\\B;')],
  ['concatenation', php(`['a' . '.b' => 'Herr ' . ("Müller" . PHP_EOL) . 'grüßt']`)],
  ['escapes', php(String.raw`['a.b' => "Herr M\xC3\xBCller\ngr\u{FC}\303\237t"]`)],
  ['a heredoc', php(`['a.b' => <<<TEXT\n    Herr Müller\n    grüßt\n    TEXT]`)],
  ['a nowdoc', php(`['a.b' => <<<'TEXT'\r\nHerr Müller\r\ngrüßt\r\nTEXT\r\n]`)],
  ['variables', `<?php $n = 'Müller'; $all = ['a.b' => "Herr {$n}\\ngrüßt"]; return $all;`],
  ['merging', php(`array_merge(['a' => 'old'], [...['a' => ['b' => 'Herr Müller\ngrüßt']]])`)],
])('a file with %s reads as the clean one', async (_, content) => {
  expect(await read({ 'de/m.php': content })).toEqual({
    texts: { 'de m.a.b': 'Herr Müller\ngrüßt' },
    remarks: [],
  })
})

test('Windows-1252 reads as the clean file, and the guess is told', async () => {
  expect(await read({ 'de/m.php': iconv.encode(CLEAN, 'windows-1252') })).toEqual({
    texts: { 'de m.a.b': 'Herr Müller\ngrüßt' },
    remarks: ['de/m.php - encoding'],
  })
})

test('lists, numbers and repeated keys follow PHP', async () => {
  const array = String.raw`['x', 5 => 'y', 'z', 'n' => 7, 'q' => 'old', 'q' => 'It\'s $5', 'e' => []]`
  expect((await read({ 'en/m.php': php(array) })).texts).toEqual({
    'en m.0': 'x',
    'en m.5': 'y',
    'en m.6': 'z',
    'en m.n': '7',
    'en m.q': "It's $5",
  })
})

test('keys are Laravel’s own: folders, packages, regions, and JSON over PHP', async () => {
  const files = {
    artisan: '',
    'lang/pt_BR/admin/users.php': php(`['title' => 'Usuários', 'add' => 'Novo']`),
    'lang/pt_BR.json': `\uFEFF{ "admin/users.add": "Criar", "Hello, :name.": "Olá, :name." }`,
    'lang/vendor/cashier/pt_BR/mail.php': php(`['paid' => 'Pago']`),
    'lang/vendor/cashier/pt_BR.json': { 'Hello, :name.': 'Oi' },
    'lang/pt_BR/._users.php': 'junk',
    'lang/README.md': '',
  }
  expect(await read(files)).toEqual({
    texts: {
      'pt-BR admin/users.title': 'Usuários',
      'pt-BR admin/users.add': 'Criar',
      'pt-BR cashier::mail.paid': 'Pago',
      'pt-BR Hello, :name.': 'Olá, {name}.',
      'en Hello, :name.': 'Hello, {name}.',
    },
    remarks: [],
  })
})

test('a sentence is its own text only where the source language has no other', async () => {
  const files = { 'de.json': { Hallo: 'Guten Tag' }, 'en.json': { Hallo: 'Hi', Danke: 'Thanks' } }
  expect((await read(files, 'de')).texts).toMatchObject({
    'de Hallo': 'Guten Tag',
    'de Danke': 'Danke',
  })
})

test('what cannot be read is listed with its file and key, and the rest is kept', async () => {
  const files = {
    'en/a.php': php(`[
      'ok' => 'Fine', 'call' => 'By ' . config('app.name'), 'in' => ['var' => "Hi $user"],
      'shell' => \`id\`, Status::OPEN => 'Open', ...require 'b.php', 'blank' => '',
    ]`),
    'en/broken.php': php(`['a' => 'b' 'c']`),
    'en/changed.php': `<?php $all = ['a' => 'b']; $all['a'] = 'c'; return $all;`,
    'en/empty.php': '',
    'en/escape.php': php(String.raw`["\u{110000}"]`),
    'en/mixed.php': Buffer.concat([Buffer.from('<?php // ü\n'), Buffer.from('// ü\n', 'latin1')]),
    'de.json': '{ "a": "b", }',
    'php_en.json': {},
    'stray.php': php('[]'),
  }
  expect(await read(files)).toEqual({
    texts: { 'en a.ok': 'Fine' },
    remarks: [
      'en/a.php a.call computed',
      'en/a.php a.in.var computed',
      'en/a.php a.shell computed',
      'en/a.php a computed',
      'en/a.php a computed',
      'en/broken.php - syntax',
      'en/changed.php - statement',
      'en/changed.php - noArray',
      'en/empty.php - noArray',
      'en/escape.php - syntax',
      'en/mixed.php - notUtf8',
      'de.json - syntax',
      'php_en.json - notLocale',
      'stray.php - notLocale',
      'en/a.php a.blank empty',
    ],
  })
})
