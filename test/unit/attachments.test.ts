import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { safeFileName } from '#shared/attachments/attachment'
import { fileTypeOf, OPAQUE } from '#shared/attachments/file-type'
import * as limits from '#shared/attachments/limits'
import { sizeText } from '#shared/attachments/size-text'
import { createOpenedFiles } from '../../src-main/core/attachments/opened-files'
import { cacheFormat } from '../../src-main/core/cache/format'
import * as widget from '../../src-widget/attaching'
import { PNG } from '../support/files'

test.each([
  ['C:\\Users\\ola\\Рахунок 1.pdf', 'Рахунок 1.pdf'],
  ['../../notes.txt', 'notes.txt'],
  ['invoice\u202Efdp.exe', 'invoicefdp.exe'],
  ['a\r\nb\0.txt', 'a b .txt'],
  ['..', 'file'],
  ['', 'file'],
  [`${'a'.repeat(300)}.png`, `${'a'.repeat(179)}…${'a'.repeat(16)}.png`],
])('the name %j becomes safe, and stays so', (given, name) => {
  expect([safeFileName(given), safeFileName(name)]).toEqual([name, name])
})

test.each([
  [PNG, 'image/png'],
  [Buffer.from('ffd8ffe0', 'hex'), 'image/jpeg'],
  [Buffer.from('GIF89a'), 'image/gif'],
  [Buffer.from('RIFF0000WEBPVP8 '), 'image/webp'],
  [Buffer.from('RIFF0000WAVE'), OPAQUE],
  [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), OPAQUE],
  [Buffer.from('<!doctype html>'), OPAQUE],
])('only a raster image has a type of its own (%#)', (bytes, type) => {
  expect(fileTypeOf(bytes)).toBe(type)
})

test("the widget's limits and sizes are the server's", () => {
  for (const name of ['SIZE_LIMIT', 'FILES_PER_MESSAGE', 'CHUNK_SIZE', 'PREVIEW_LIMIT']) {
    expect([name, widget[name]]).toEqual([name, Number(limits[name])])
  }
  for (const text of [sizeText, widget.sizeText]) {
    expect([1, 12_000, 3_500_000].map((size) => text(size, 'en'))).toEqual([
      '1 kB',
      '12 kB',
      '3.3 MB',
    ])
  }
})

test('the file that was not opened for longest makes room in the cache', () => {
  const db = new Sqlite(':memory:').exec(cacheFormat.migrations.join(''))
  const files = createOpenedFiles(db, 10)
  files.keep('a', 'message', Buffer.from('aaaa'))
  files.keep('b', 'message', Buffer.from('bbbb'))
  files.read('a')

  files.keep('c', 'message', Buffer.from('cccc'))

  expect(['a', 'b', 'c'].map((id) => files.read(id)?.toString())).toEqual([
    'aaaa',
    undefined,
    'cccc',
  ])
})
