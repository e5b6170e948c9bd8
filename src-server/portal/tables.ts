export interface PortalTables {
  /** A link that was mailed, until it is used or has expired. */
  portalLinks: {
    tokenHash: string
    email: string
    /** Null if the address was nobody's. */
    contactId: string | null
    /** Set if the link was asked for. */
    mailId: string | null
    expiresAt: number
  }
  portalSessions: {
    tokenHash: string
    contactId: string
    /** What opened the session. It ends when that is no longer the contact's. */
    provedField: 'email' | 'externalId'
    provedValue: string
    expiresAt: number
  }
}
