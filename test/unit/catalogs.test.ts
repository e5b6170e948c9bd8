import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createCoreContext, translate } from '@intlify/core'
import { expect, test } from 'vitest'
import { english } from '#shared/i18n/catalog'

const ROOT = join(import.meta.dirname, '../..')

function keysOf(tree, prefix = '') {
  return Object.entries(tree).flatMap(([name, value]) =>
    typeof value === 'string' ? [prefix + name] : keysOf(value, `${prefix}${name}.`),
  )
}

function allSource() {
  return readdirSync(ROOT)
    .filter((name) => name.startsWith('src-'))
    .flatMap((root) => readdirSync(join(ROOT, root), { recursive: true, withFileTypes: true }))
    .filter(({ name }) => /\.(ts|vue)$/.test(name))
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'))
    .join('\n')
}

test('every file of the English catalog is part of it', () => {
  const files = readdirSync(join(ROOT, 'resources/locales/en'))
  expect(
    Object.keys(english)
      .map((name) => `${name}.json`)
      .sort(),
  ).toEqual(files.sort())
})

test('every message compiles to some text', () => {
  const context = createCoreContext({ locale: 'en', messages: { en: english } })
  const empty = keysOf(english).filter((key) => !translate(context, key, {}))
  expect(empty).toEqual([])
})

test('every message is used', () => {
  const source = allSource()
  const patterns = [...source.matchAll(/`(\w+\.[\w.]*\$\{[^`]*)`/g)]
    .map(([, template]) => template.replace(/\$\{.*?\}/g, '.+'))
    .filter((pattern) => !pattern.startsWith('problems') && /^[\w.+]+$/.test(pattern))
    .map((pattern) => new RegExp(`^${pattern}$`))
  const isUsed = (key) =>
    source.includes(`'${key}'`) ||
    source.includes(`'${key.replace(/^problems\./, '')}'`) ||
    patterns.some((pattern) => pattern.test(key))

  expect(keysOf(english).filter((key) => !isUsed(key))).toEqual([])
})
