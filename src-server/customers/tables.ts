/** None of these is on the feed. */
export interface CustomerTables {
  anonymousIds: { idHash: string; contactId: string }
  contactClaims: {
    contactId: string
    /** The `info` and `segments` of the host app's token, as the JSON that it sent. */
    claims: string
    /** What was made of them, as JSON. Only what differs from this is applied again. */
    applied: string
    issuedAt: number
  }
  /** A contact's first request of a day, until a job has moved it to their `lastSeenAt`. */
  visits: { contactId: string; seenAt: number }
  rateLimits: { name: string; subject: string; used: number; endsAt: number }
}
