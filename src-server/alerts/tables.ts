import type { AttemptResult } from './burst'

export interface AlertTables {
  /** Attempts to sign in as an operator. There are rows for as long as a burst lasts. */
  operatorAttempts: {
    id: string
    operatorId: string
    result: AttemptResult
    address: string
    userAgent: string | null
    reported: number
    madeAt: number
  }
}
