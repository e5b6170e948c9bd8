import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { english } from '#shared/i18n/catalog'

// The messages themselves are checked by `npm run check:catalogs`.
test('every file of the English catalog is part of the type of keys', () => {
  const files = readdirSync(join(import.meta.dirname, '../../resources/locales/en'))
  const names = Object.keys(english).map((name) => `${name}.json`)
  expect(names.sort()).toEqual(files.sort())
})
