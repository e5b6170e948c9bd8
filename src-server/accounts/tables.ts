/** A user can be a member of many companies, so these rows belong to none. */
export interface AccountTables {
  users: {
    id: string
    email: string
    name: string
    passwordHash: string
    phone: string | null
    country: string | null
    locale: string | null
    blockedAt: number | null
    blockReason: string | null
    deletedAt: number | null
    lastSeenAt: number | null
    createdAt: number
  }
  sessions: {
    id: string
    userId: string
    tokenHash: string
    device: string
    address: string
    createdAt: number
    lastUsedAt: number
    expiresAt: number
  }
  signInAttempts: { email: string; address: string; madeAt: number }
}
