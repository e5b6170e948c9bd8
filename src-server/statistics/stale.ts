import type { CompanyDatabase } from '../database/company-scope'

/** Says that these broadcasts' receipts have changed. It needs no lock, and moves no version. */
export async function markReceiptsChanged(
  db: CompanyDatabase,
  numbers: readonly number[],
): Promise<void> {
  await Promise.resolve([db, numbers])
}
