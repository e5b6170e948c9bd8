import { join } from 'node:path'
import { expect, test } from 'vitest'
import { examine } from '../../../src-server/i18n-tools/doctor/examine'
import { ownProject, readProject } from '../../../src-server/i18n-tools/doctor/project'
import { testCli } from '../../support/cli'
import { folderWith } from '../../support/folder'

function checkout(catalogs, sources = {}) {
  const files = Object.entries(catalogs).map(([name, tree]) => [
    `resources/locales/${name}.json`,
    tree,
  ])
  return folderWith({ ...Object.fromEntries(files), ...sources })
}

const findingsIn = (...files) =>
  examine(readProject(checkout(...files))).findings.map(({ kind, language, key, params = {} }) =>
    [kind, language, key, ...Object.values(params)].join(' '),
  )

const FILES = '{count} file in {place} | {count} files in {place}'

test.each([
  ['de', 'Hi {name}', 'Hallo {nmae}', 'placeholders de app.a -{name} +{nmae}'],
  ['de', 'Hi', 'Hallo {name}', 'placeholders de app.a +{name}'],
  ['de', FILES, '{count} Datei | {count} Dateien in {place}', 'placeholders de app.a -{place}'],
  ['de', FILES, '{count} Dateien in {place}', 'plural de app.a 1 one | other'],
  ['pl', '{count} file | {count} files', 'plik | pliki', 'plural pl app.a 2 one | few | many'],
  ['de', 'Files', 'Datei | Dateien', 'plural de app.a 2 other'],
  [
    'uk',
    'A file | {count} files',
    'Один файл | {count} файли | {count} файлів',
    'placeholders uk app.a -{count}',
  ],
  ['de', 'Mail', 'a@b.de', 'syntax de app.a a@b.de'],
  ['de', 'Hi {name}', 'Hallo {name', 'syntax de app.a Hallo {name'],
  ['de', 'Hi', ' ', 'empty de app.a'],
  ['de', 'Hi', ['Hallo'], 'empty de app.a'],
])('in %s, "%s" is not translated by "%s"', (language, english, text, finding) => {
  const catalogs = { 'en/app': { a: english }, [`${language}/app`]: { a: text } }
  expect(findingsIn(catalogs)).toEqual([finding])
})

test.each([
  ['de', FILES, 'Eine Datei in {place} | {count} Dateien in {place}'],
  ['de', '{days} day | {days} days', 'Ein Tag | {days} Tage'],
  ['pl', 'A file | {count} files', 'Plik | {count} pliki | {count} plików'],
  ['uk', '{count} selected', '{count} обраний | {count} обрані | {count} обраних'],
  ['ja', FILES, '{place}に{count}件'],
  ['de', 'None | One | {count} files', 'Eine | {count} Dateien'],
  ['de', "a{'@'}b {'|'} c", "a{'@'}b"],
])('in %s, "%s" may become "%s"', (language, english, text) => {
  expect(findingsIn({ 'en/app': { a: english }, [`${language}/app`]: { a: text } })).toEqual([])
})

test('gaps are found in both directions, also where a whole file is absent', () => {
  const catalogs = { 'en/app': { a: 'A' }, 'en/mail': { b: { c: 'C' } }, 'de/app': { z: 'Z' } }
  expect(findingsIn(catalogs)).toEqual([
    'untranslated de app.a',
    'untranslated de mail.b.c',
    'obsolete de app.z',
  ])
})

test('a file that is not JSON, or is in a misnamed folder, is one finding', () => {
  const catalogs = { 'en/app': { a: 'A' }, 'de/app': '{"a":"A",}', 'de/x': {}, 'pt_BR/app': {} }
  expect(findingsIn(catalogs)).toEqual([
    expect.stringMatching(/^unreadable de app .*position 9/),
    'folder pt_BR app',
  ])
})

test('keys are compared with the literals, templates and problem codes of the source', () => {
  const catalogs = {
    'en/app': { plain: 'A', status: { open: 'B' }, statusBar: 'C' },
    'en/problems': { raised: 'D', forgotten: 'E' },
    'en/widget': { send: 'F', bell: { label: 'G' }, idle: 'H' },
  }
  const sources = {
    'src-renderer/A.vue': `<p :title="t('app.plain')">{{ t('app.plian') }}</p>`,
    'src-server/a.ts': "t(`app.status.${s}`); t(`problems.${c}`); refusal('raised'); say('idle')",
    'src-widget/a.ts': "t('send'); bell.label",
  }
  expect(findingsIn(catalogs, sources)).toEqual([
    'missing en app.plian src-renderer/A.vue',
    'unused en app.statusBar',
    'unused en problems.forgotten',
    'unused en widget.idle',
  ])
})

test('an installed package examines what was built into it, not the project around it', () => {
  const host = checkout({ 'en/app': {} }, { 'node_modules/deskhand/package.json': {} })
  const project = ownProject(join(host, 'node_modules/deskhand/out/main'))
  expect(project.sources.size).toBe(0)
  expect(project.catalogs.get('uk/widget.json')).toContain('bell')
})

test('the command fails on findings, and reports them as text or as JSON', async () => {
  const { run } = await testCli()
  const faulty = checkout({ 'en/app': { a: 'A' }, 'de/app': {} })
  const file = 'resources/locales/de/app.json'
  const message = 'English has this key, but this language lacks it.'

  expect(await run('i18n', 'doctor', faulty)).toEqual({
    code: 1,
    stdout: `${file}: app.a: ${message}\nKeys: 1. Languages: de, en. Findings: 1.\n`,
    stderr: expect.stringContaining('no source code'),
  })
  expect(JSON.parse((await run('i18n', 'doctor', '--json', faulty)).stdout)).toEqual({
    languages: ['de', 'en'],
    keys: 1,
    source_checked: false,
    findings: [{ kind: 'untranslated', language: 'de', key: 'app.a', file, message }],
  })
  expect((await run('i18n', 'doctor', checkout({ 'en/app': { a: 'A' } }))).code).toBe(0)
  expect((await run('i18n', 'doctor', folderWith({}))).stderr).toContain('resources/locales/en')
})
