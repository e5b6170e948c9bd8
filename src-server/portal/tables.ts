export interface PortalTables {
  /** A link that was mailed, until it is used or has expired. */
  portalLinks: {
    tokenHash: string
    email: string
    /** Null if the address was nobody's. */
    contactId: string | null
    /** Set if the link was asked for. */
    mailId: string | null
    /** Set for an address that was only claimed. The link then opens this conversation alone. */
    onlyTicketId: string | null
    expiresAt: number
  }
  portalSessions: {
    tokenHash: string
    contactId: string
    /** What opened the session. It ends when that is no longer the contact's. */
    provedField: 'email' | 'externalId' | 'ticket'
    provedValue: string
    expiresAt: number
  }
}
