import type english from '#locales/en/widget.json'
import type { Loader } from '../contract'
import { fieldOf, textOf } from '../fields'
import { chooseLanguage } from '../languages'
import { fetchJson } from './fetch-json'
import type { Overrides } from './overrides'

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`
}[keyof Tree & string]

type Params = Readonly<Record<string, string | number>>

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const
const PLACEHOLDER_OR_LITERAL = /\{(?:(\w+)|'\\?(.?)')\}/g
const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

/** A message lists the forms that CLDR gives its language, and its last stands for the rest. */
function pluralForm(message: string, rules: Intl.PluralRules, count: number): string {
  const { pluralCategories, locale } = rules.resolvedOptions()
  const index = PLURAL_ORDER.filter((form) => pluralCategories.includes(form)).indexOf(
    rules.select(count),
  )
  const forms = message.split(' | ')
  // As in vue-i18n, a third English form makes the first that for zero.
  if (forms.length === 3 && /^en\b/.test(locale)) return forms[Math.min(count, 2)] ?? message
  return forms[Math.min(index, forms.length - 1)] ?? message
}

export function createText(locale: string, catalog: unknown, overrides: unknown = {}) {
  const rules = new Intl.PluralRules(locale)
  const relative = new Intl.RelativeTimeFormat(locale)
  const number = (value: number) => value.toLocaleString(locale)

  function t(key: Paths<typeof english>, params: Params = {}): string {
    const message =
      textOf(overrides, `widget.${key}`) || String(key.split('.').reduce(fieldOf, catalog))
    return pluralForm(message, rules, Number(params.count)).replace(
      PLACEHOLDER_OR_LITERAL,
      (_, name: string | undefined, literal: string) => {
        const value = name === undefined ? literal : (params[name] ?? '')
        return typeof value === 'number' ? number(value) : value
      },
    )
  }

  function day(time: string, timeZone?: string): string {
    const date = new Date(time)
    const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric'
    return date.toLocaleDateString(locale, { day: 'numeric', month: 'short', year, timeZone })
  }

  function ago(time: string): string {
    const age = Date.now() - Date.parse(time)
    if (age < MINUTE) return t('panel.justNow')
    if (age < HOUR) return relative.format(-Math.floor(age / MINUTE), 'minute')
    if (age < DAY) return relative.format(-Math.floor(age / HOUR), 'hour')
    return age < 7 * DAY ? relative.format(-Math.floor(age / DAY), 'day') : day(time)
  }

  return { locale, catalog, overrides, t, number, day, ago }
}

export type Text = ReturnType<typeof createText>

/** `known` is used again if it is still the right one. */
export async function loadText(
  loader: Loader,
  overrides: Overrides,
  locales: string[],
  known?: Text,
): Promise<Text> {
  const { language, locale } = chooseLanguage(locales)
  const isKnown = known?.locale === locale
  const [catalog, own] = await Promise.all([
    isKnown ? known.catalog : fetchJson(loader.assetUrl(`${language}.json`)),
    overrides(language),
  ])
  return isKnown && own === known.overrides ? known : createText(locale, catalog, own)
}
