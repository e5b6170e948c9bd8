import { domainToASCII } from 'node:url'
import type { SendMailOptions } from 'nodemailer'
import type { Company } from '#shared/companies/company'
import type { ServerSettings } from '../settings'
import type { Letter } from './letter'

export interface Mail {
  readonly id: string
  readonly createdAt: number
  readonly letter: Letter
}

/** Every attempt has the same Message-ID, by which a mailbox can drop a mail that came twice. */
export function messageOf(
  { id, createdAt, letter: { language, ...content } }: Mail,
  company: Company,
  { mail: { from } }: ServerSettings,
): SendMailOptions {
  return {
    // An address is passed as an object, so that nothing in a name is read as another recipient.
    ...content,
    from: { name: from.name || company.name, address: from.address },
    messageId: `<${id}@${domainToASCII(from.address.replace(/^.*@/, ''))}>`,
    date: new Date(createdAt),
    headers: { 'Content-Language': language, 'Auto-Submitted': 'auto-generated' },
  }
}
