export interface ProfileTables {
  /** A mailed link that proves an address. Its id is that of its mail. */
  accountLinks: {
    id: string
    tokenHash: string
    purpose: 'reset' | 'register'
    email: string
    expiresAt: number
  }
}
