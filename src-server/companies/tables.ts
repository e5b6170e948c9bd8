export interface CompaniesTables {
  apiKeys: { id: string; name: string; tokenHash: string; grants: string; createdAt: number }
}
