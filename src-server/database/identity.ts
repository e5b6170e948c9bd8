import type { Store } from './store'

export function readIdentity(store: Store): Promise<{ id: string; epoch: string }> {
  return store.acrossCompanies.selectFrom('serverIdentity').selectAll().executeTakeFirstOrThrow()
}
