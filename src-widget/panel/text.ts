import type english from '#locales/en/widget.json'
import type { Loader } from '../contract'
import { fieldOf } from '../fields'
import { chooseLanguage } from '../languages'

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`
}[keyof Tree & string]

type Params = Readonly<Record<string, string | number>>

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const
const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

/** A message lists the forms that CLDR gives its language, and its last stands for the rest. */
function pluralForm(message: string, rules: Intl.PluralRules, count: number): string {
  const { pluralCategories } = rules.resolvedOptions()
  const index = PLURAL_ORDER.filter((form) => pluralCategories.includes(form)).indexOf(
    rules.select(count),
  )
  const forms = message.split(' | ')
  return forms[Math.min(index, forms.length - 1)] ?? message
}

export function createText(locale: string, catalog: unknown) {
  const rules = new Intl.PluralRules(locale)
  const relative = new Intl.RelativeTimeFormat(locale)
  const number = (value: number) => value.toLocaleString(locale)

  function t(key: Paths<typeof english>, params: Params = {}): string {
    const message = String(key.split('.').reduce(fieldOf, catalog))
    return pluralForm(message, rules, Number(params.count)).replace(
      /\{(\w+)\}/g,
      (_, name: string) => {
        const value = params[name] ?? ''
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

  return { locale, t, number, day, ago }
}

export type Text = ReturnType<typeof createText>

/** `known` is used again if it is still the right one. */
export async function loadText(loader: Loader, locales: string[], known?: Text): Promise<Text> {
  const { language, locale } = chooseLanguage(locales)
  if (known?.locale === locale) return known
  const response = await fetch(loader.assetUrl(`${language}.json`), { credentials: 'omit' })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return createText(locale, await response.json())
}
