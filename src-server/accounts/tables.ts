/** A user can be a member of many companies, so these rows belong to none. */
export interface AccountTables {
  users: { id: string; email: string; name: string; passwordHash: string; createdAt: number }
  sessions: {
    id: string
    userId: string
    tokenHash: string
    device: string
    createdAt: number
    expiresAt: number
  }
  signInAttempts: { email: string; address: string; madeAt: number }
}
