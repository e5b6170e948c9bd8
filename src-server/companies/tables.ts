export interface CompaniesTables {
  /** A revoked key has no hash. Its row stays, to tell its messages from a member's. */
  apiKeys: { id: string; name: string; tokenHash: string | null; grants: string; createdAt: number }
  /** In the platform company. It keeps a deleted company's addresses from going to another. */
  deletedCompanies: { id: string; slug: string; wasDefault: number; deletedAt: number }
}
