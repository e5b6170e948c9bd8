import type { Contact } from '#shared/contacts/contact'

/** The form's fields are all text. These two functions lead there and back. */
export function textsOf(contact: Contact): Record<string, string> {
  const { name, email, locale, country, sex, birthDate, emailVerified, phoneVerified, muted } =
    contact
  const plain = {
    name,
    email,
    locale,
    country,
    sex,
    birthDate,
    emailVerified,
    phoneVerified,
    muted,
  }
  return {
    ...Object.fromEntries(
      Object.entries(plain).map(([field, value]) => [field, String(value ?? '')]),
    ),
    registeredAt: contact.registeredAt === null ? '' : localDay(contact.registeredAt),
    info: contact.info.map(({ name, value }) => (name ? `${name}: ${value}` : value)).join('\n'),
  }
}

function localDay(at: number): string {
  return new Date(at - new Date(at).getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

function infoOf(text: string): Contact['info'] {
  const lines = text.split('\n').filter((line) => line.trim())
  return lines.map((line) => {
    const [, name = '', value = line] = /^(.{1,100}?): (.*)$/.exec(line) ?? []
    return { name, value }
  })
}

function valueOf(field: string, text: string): unknown {
  if (field === 'info') return infoOf(text)
  if (text.trim() === '') return null
  // Noon falls on the same day for colleagues in nearly every time zone.
  if (field === 'registeredAt') return new Date(`${text}T12:00`).getTime()
  return ['emailVerified', 'phoneVerified', 'muted'].includes(field) ? text === 'true' : text
}

export function changesOf(typed: Record<string, string>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(typed).map(([field, text]) => [field, valueOf(field, text)]),
  )
}
