export interface TeamTables {
  /** A row goes when it is accepted, declined or withdrawn. */
  invitations: {
    id: string
    /** Null lets anyone with the link accept. */
    email: string | null
    roleIds: string
    inviterId: string
    inviterName: string
    /** Of the link that the inviter was shown. */
    linkHash: string
    /** Of the link in the mail, which the inviter never sees. Using it proves the address. */
    mailedHash: string | null
    createdAt: number
    expiresAt: number
  }
  /** In the platform company: accounts made from a link that the inviter could have used too. */
  unprovedAddresses: { userId: string }
}
