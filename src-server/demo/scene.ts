import type { CompanyTransaction } from '../database/company-transaction'
import type { ServerTransaction } from '../database/store'
import type { Demo, Team } from './team'

export interface DemoSize {
  readonly tickets: number
  readonly contacts: number
}

export interface DemoProgress {
  readonly rows: keyof DemoSize
  readonly done: number
  readonly total: number
}

/** What every feature's part of the demo is made from. */
export interface Scene {
  readonly now: number
  readonly size: DemoSize
  readonly team: Team
  readonly report: (progress: DemoProgress) => void
}

/** Writes one feature's rows, in batches if their number grows with the size. */
export type DemoPart = (transaction: CompanyTransaction, scene: Scene) => Promise<void>

/** Writes what lies beyond the demo company, for the operator's desk. */
export type ShowcasePart = (server: ServerTransaction, demo: Demo) => Promise<void>
