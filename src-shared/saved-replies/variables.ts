import { escapeMarkdown } from '../notifications/escape-markdown'

export const variables = [
  'contact.first_name',
  'contact.name',
  'agent.first_name',
  'agent.name',
  'company.name',
  'ticket.number',
  'ticket.title',
] as const

export type Variable = (typeof variables)[number]

export interface Facts {
  readonly contactName: string | null
  readonly agentName: string
  readonly companyName: string
  readonly ticket: { readonly number: number | null; readonly title: string }
}

export interface Placeholder {
  readonly start: number
  readonly text: string
  /** Undefined if it names no variable. */
  readonly variable: Variable | undefined
}

/** `{{name}}` or `{{name|fallback}}`. After a backslash it is ordinary text. */
const PLACEHOLDER = /(?<!\\)\{\{([^{}|\n]*)(?:\|([^{}\n]*))?\}\}/g
/** In these scripts the family name comes first, and a greeting uses the whole name. */
const FAMILY_NAME_FIRST = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u
const TITLE = /\.$|^(mr|mrs|ms|dr|prof|herr|frau)$/i

const variableNamed = (name = '') => variables.find((known) => known === name.trim().toLowerCase())

/** "Jonas" of "Dr. Jonas Weber" and of "Weber, Jonas". */
function firstNameOf(name: string): string | undefined {
  if (FAMILY_NAME_FIRST.test(name)) return name
  const [beforeComma = '', afterComma = ''] = name.split(',').map((part) => part.trim())
  const given = afterComma && !beforeComma.includes(' ') ? afterComma : beforeComma
  return given.split(/\s+/).find((word) => !TITLE.test(word))
}

function valuesOf(facts: Facts): Record<Variable, string | undefined> {
  // Some imports put the address where the name is unknown.
  const contactName = facts.contactName?.includes('@') ? '' : (facts.contactName ?? '')
  return {
    'contact.first_name': firstNameOf(contactName),
    'contact.name': contactName,
    'agent.first_name': firstNameOf(facts.agentName),
    'agent.name': facts.agentName,
    'company.name': facts.companyName,
    'ticket.number': facts.ticket.number?.toString(),
    'ticket.title': facts.ticket.title,
  }
}

/** Also breaks up addresses: a customer must not get a link of theirs into the company's mail. */
function asText(value: string): string {
  const line = value.replace(/\s+/g, ' ').trim()
  return escapeMarkdown(line).replace(/(?<=[^\s\\])[.:@](?=[\p{L}/])|(?<=\d)\.(?=\d+\.)/gu, '\\$&')
}

/** A variable without a value or a fallback stays as it is, for the composer to point at. */
export function fillIn(body: string, facts: Facts): string {
  const values = valuesOf(facts)
  return body.replace(PLACEHOLDER, (placeholder, name: string, fallback?: string) => {
    const variable = variableNamed(name)
    if (!variable) return placeholder
    const value = asText(values[variable] ?? '')
    if (value) return value
    return fallback?.trim() ? fallback.trim() : placeholder
  })
}

export function placeholdersIn(body: string): Placeholder[] {
  return [...body.matchAll(PLACEHOLDER)].map(({ 0: text, 1: name, index }) => ({
    start: index,
    text,
    variable: variableNamed(name),
  }))
}
