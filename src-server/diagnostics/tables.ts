import type { MailOutcome } from '#shared/diagnostics/report'
import type { MailTrouble } from '#shared/notifications/mail-status'

/** What the server as a whole was slow at. */
export interface SlowWorkTables {
  slowWork: {
    id: string
    kind: 'request' | 'query'
    /** A method and a URL, or SQL without its values. */
    text: string
    duration: number
    requestId: string | null
    createdAt: number
  }
}

export interface MailHistoryTables {
  /** The latest attempt at each mail. */
  mailHistory: {
    id: string
    contactId: string | null
    recipient: string
    subject: string
    outcome: MailOutcome
    trouble: MailTrouble | null
    attemptedAt: number
  }
}
