import { splitRange } from '#shared/wording/ranges'
import { chooseForm } from '#shared/wording/render-own'
import type { Form, Forms } from '#shared/wording/syntax'
import { countsByCategory } from '../plural-categories'
import type { Remark } from '../remark'

/** A plural as the libraries know one: by CLDR's categories, with no ranges. */
export interface Plural {
  /** Only where 0 reads differently from the rest of its category. */
  readonly zero: Form | undefined
  readonly byCategory: ReadonlyMap<Intl.LDMLPluralRule, Form>
}

/** The counts at which a range begins or has just ended. */
function boundsOf(forms: Forms): number[] {
  return forms
    .flatMap((form) => splitRange(form).range ?? [])
    .flatMap(({ from, to }) => [Math.ceil(from), Math.floor(to) + 1])
    .filter((count) => Number.isFinite(count) && count > 0)
    .sort((one, other) => one - other)
}

/** Each category gets the form of its smallest count, with a remark if others had another. */
export function toPlural(language: string, forms: Forms): { plural: Plural; remarks: Remark[] } {
  const formOf = (count: number) => chooseForm(language, forms, count)
  const differ = (one: number, other: number) =>
    JSON.stringify(formOf(one)) !== JSON.stringify(formOf(other))
  const byCategory = new Map<Intl.LDMLPluralRule, Form>()
  const remarks: Remark[] = []
  let zero: Form | undefined
  const [rules, bounds] = [new Intl.PluralRules(language), boundsOf(forms)]
  for (const [category, all] of countsByCategory(language)) {
    const like = all.find((count) => count > 0 || category === 'zero') ?? 0
    // The form can change only at a bound, so the category's first count after each is enough.
    const counts = bounds.flatMap((bound) =>
      rules.select(bound) === category ? bound : (all.find((count) => count > bound) ?? []),
    )
    byCategory.set(category, formOf(like))
    if (all.includes(0) && differ(0, like)) zero = formOf(0)
    const number = counts.find((count) => differ(count, like))
    if (number !== undefined) remarks.push({ reason: 'inexact', params: { number, like } })
  }
  return { plural: { zero, byCategory }, remarks }
}
