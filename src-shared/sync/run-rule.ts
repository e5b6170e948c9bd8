import type { DomainEvent } from '../events/domain-event'
import type { RuleContext } from './mutation'
import { stageRows, type RowSource, type RowWrite } from './rows'

export type RuleSetting = Omit<RuleContext, 'rows' | 'emit'>

export interface RuleRun<Result> {
  readonly result: Result
  readonly writes: readonly RowWrite[]
  readonly events: readonly DomainEvent[]
}

/** Runs a rule and returns what it wants done. Nothing is written. */
export function runRule<Result>(
  source: RowSource,
  setting: RuleSetting,
  rule: (context: RuleContext) => Result,
): RuleRun<Result> {
  const { rows, writes } = stageRows(source)
  const events: DomainEvent[] = []
  const result = rule({ ...setting, rows, emit: (event) => events.push(event) })
  return { result, writes: writes(), events }
}
