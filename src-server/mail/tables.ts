import type { MailTrouble } from '#shared/notifications/mail-status'

export interface MailTables {
  /** A row goes once the SMTP server has the mail. One for a file stays, so that it can be erased. */
  mails: {
    id: string
    /** Null for an address that is nobody's yet. */
    contactId: string | null
    state: 'queued' | 'filed' | 'failed'
    /** A `Letter` as JSON, for as long as it is queued. */
    letter: string | null
    attempts: number
    trouble: MailTrouble | null
    createdAt: number
  }
}
