import { Refusal } from '#shared/problems/problem'
import { parseMessage, placeholdersOf, type Forms } from '#shared/wording/syntax'
import { categoriesOf, countsByCategory } from '../plural-categories'
import type { Finding } from './finding'

type Fault = Pick<Finding, 'kind' | 'params'>

function compile(text: string | undefined): { forms: Forms } | { fault: Fault } {
  if (!text?.trim()) return { fault: { kind: 'empty' } }
  try {
    return { forms: parseMessage(text) }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { fault: { kind: 'syntax', params: error.problems[0]?.params } }
  }
}

/** The parameter `count` chooses the form, so only a message that is given it can have several. */
const hasCount = (english: Forms) => english.length > 1 || placeholdersOf(english).includes('count')

function pluralFault(language: string, forms: Forms, english: Forms): Fault | undefined {
  if (forms.length === 1 && english.length === 1) return undefined
  const found = forms.length
  if (!hasCount(english)) return { kind: 'plural', params: { found, expected: 'other' } }
  const needed = [...countsByCategory(language).keys()]
  // vue-i18n's own rule, which English keeps, reads three forms as zero, one and other.
  const most = language === 'en' ? 3 : categoriesOf(language).length
  if (found === needed.length || found === most) return undefined
  return { kind: 'plural', params: { found, expected: needed.join(' | ') } }
}

/** German may say "ein Ticket", but the first Ukrainian form is also that of 21 and 31. */
function mayOmitNumber(language: string, form: number): boolean {
  return [...countsByCategory(language).values()][form]?.length === 1
}

function lacking(language: string, forms: Forms, english: Forms): string[] {
  const wanted = placeholdersOf(english.slice(-1))
  const inSingular = placeholdersOf(english.slice(-2, -1))
  return forms.flatMap((form, index) => {
    const absent = wanted.filter((name) => !placeholdersOf([form]).includes(name))
    if (forms.length === 1 || !mayOmitNumber(language, index)) return absent
    const required =
      english.length > 1 ? absent.filter((name) => inSingular.includes(name)) : absent
    // The number goes by another name where it is formatted, and nothing says by which.
    const number = wanted.includes('count') ? 'count' : required[0]
    return required.filter((name) => name !== number)
  })
}

function placeholderFault(language: string, forms: Forms, english: Forms): Fault | undefined {
  const known = [...placeholdersOf(english), ...(hasCount(english) ? ['count'] : [])]
  const unknown = placeholdersOf(forms).filter((name) => !known.includes(name))
  const differences = [
    ...new Set(lacking(language, forms, english).map((name) => `-{${name}}`)),
    ...unknown.map((name) => `+{${name}}`),
  ]
  if (differences.length === 0) return undefined
  return { kind: 'placeholders', params: { differences: differences.join(' ') } }
}

/** What is wrong with a message, by itself or beside the English one. */
export function checkMessage(language: string, text?: string, englishText?: string): Fault[] {
  const [own, english] = [compile(text), compile(englishText)]
  if ('fault' in own) return [own.fault]
  if ('fault' in english) return []
  const fault =
    pluralFault(language, own.forms, english.forms) ??
    (language === 'en' ? undefined : placeholderFault(language, own.forms, english.forms))
  return fault ? [fault] : []
}
