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

function sourceOf(isWanted) {
  return readdirSync(ROOT)
    .filter((name) => name.startsWith('src-') && isWanted(name))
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

function unusedKeys(catalog, source) {
  const patterns = [...source.matchAll(/`(\w+\.[\w.]*\$\{[^`]*)`/g)]
    .map(([, template]) => template.replace(/\$\{.*?\}/g, '.+'))
    .filter((pattern) => !pattern.startsWith('problems') && /^[\w.+]+$/.test(pattern))
    .map((pattern) => new RegExp(`^${pattern}$`))
  const isUsed = (key) =>
    source.includes(`'${key}'`) ||
    source.includes(`'${key.replace(/^problems\./, '')}'`) ||
    patterns.some((pattern) => pattern.test(key))

  return keysOf(catalog).filter((key) => !isUsed(key))
}

// The widget has only its own file, so its keys lack the file's name.
const { widget, ...others } = english

test('every message is used', () => {
  expect(
    unusedKeys(
      others,
      sourceOf((root) => root !== 'src-widget'),
    ),
  ).toEqual([])
})

test('every message of the widget is used', () => {
  const source = sourceOf((root) => root === 'src-widget')
  // The loader has no `t`, and reads its few messages as properties.
  expect(unusedKeys(widget, source.replace(/\bbell\.\w+/g, "'$&'"))).toEqual([])
})
