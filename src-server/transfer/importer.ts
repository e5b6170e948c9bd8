import type { Problem } from '#shared/problems/problem'
import type { Sample } from '#shared/transfer/api'
import type { Counts } from '#shared/transfer/counts'
import type { Field } from '#shared/transfer/vocabulary'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import type { ColumnMap } from './reading/columns'
import type { Row } from './reading/row'

/** A valid row, not yet matched with what the company has. */
export interface Draft {
  /** The same for every row that is about the same thing. */
  readonly key: string
}

export interface PlanSetting {
  readonly db: CompanyDatabase
  readonly now: number
  /** The highest number that any row of the file hopes to keep, or 0. */
  readonly highestNumber: number
  /** What is spoken for, although it is not in the database. A dry run keeps it for all batches. */
  readonly claims: Set<string>
}

export interface Plan {
  readonly counts: Partial<Counts>
  /** Drafts that do not fit what the company has. */
  readonly refused: ReadonlyMap<Draft, readonly Problem[]>
  write(transaction: CompanyTransaction): Promise<void>
}

/** All that differs between importing tickets and importing contacts. */
export interface Importer<Own extends Draft = Draft> {
  /** The keys under which a JSON document may hold the records. */
  readonly listNames: readonly string[]
  readonly dateFields: readonly Field[]
  /** Whether a second row with the same key adds to the first, or is a mistake. */
  readonly mergesRows: boolean
  /** `nested` says that cells may hold JSON. */
  recognise(headers: readonly string[], nested: boolean): ColumnMap
  /** The columns that are needed and missing. */
  missing(map: ColumnMap): Problem['code'][]
  read(row: Row): Own
  sample(draft: Own): Sample
  /** Only reads, so that a dry run and a real one decide alike. */
  plan(setting: PlanSetting, drafts: readonly Own[]): Promise<Plan>
}

/** True the first time that something is claimed. */
export function claim(claims: Set<string>, name: string): boolean {
  return claims.size < claims.add(name).size
}
