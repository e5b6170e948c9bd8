import type { z } from 'zod'
import type { Upload } from '../attachments/attachment'
import type { Permission } from '../companies/permissions'
import type { Actor, DomainEvent } from '../events/domain-event'
import type { Criteria } from '../notifications/audience'
import type { Problem } from '../problems/problem'
import { validate } from '../problems/validate'
import type { Rows } from './rows'
import type { Stream } from './streams'

/** All that a rule may know or touch. Given the same context, it does the same. */
export interface RuleContext {
  readonly rows: Rows
  readonly companyId: string
  readonly actor: Actor
  readonly mutationId: string
  /** The server's time of arrival; in a console's prediction, when the change was made. */
  readonly now: number
  /** The console's own clock, for display. */
  readonly madeAt: number | null
  readonly emit: (event: DomainEvent) => void
}

/** Only the server holds, so a hold may also ask what only the server knows. */
export interface HoldContext extends RuleContext {
  readonly countAudience: (criteria: Criteria) => number
  readonly findUpload: (id: string) => Upload | null
}

interface MutationSpec<Schema extends z.ZodType> {
  readonly permission: Permission
  /** A second permission, which only some arguments call for. */
  readonly alsoRequires?: (args: z.output<Schema>) => Permission | undefined
  /** The stream whose pull shows that the mutation has landed. */
  readonly stream: Stream
  readonly args: Schema
  /** The id of the row that it is about. */
  readonly subject: (args: z.output<Schema>) => string
  /** Whether it brings its subject into being. Others then wait with it if it is refused. */
  readonly creates?: boolean
  /** A name by which others can need it, and wait with it, although it creates nothing. */
  readonly provides?: (args: z.output<Schema>) => string
  readonly alsoNeeds?: (args: z.output<Schema>) => readonly string[]
  /** Arguments that someone typed, which the outbox offers for editing. */
  readonly textFields?: readonly (keyof z.output<Schema> & string)[]
  /** One mutation that does the work of both, if there is one. It keeps autosaves from piling up. */
  readonly absorb?: (
    later: z.output<Schema>,
    earlier: z.output<Schema>,
  ) => z.output<Schema> | undefined
  /** A reason to ask the author first. */
  readonly hold?: (context: HoldContext, args: z.output<Schema>) => Problem | undefined
  /** Pure and idempotent. It throws a `Refusal` to reject. */
  readonly apply: (context: RuleContext, args: z.output<Schema>) => void
}

/** A mutation with valid arguments, ready to run. */
export interface Intent {
  readonly subjectId: string
  /** The ids of the rows that must exist first, and the names of whatever else must be done. */
  readonly needs: readonly string[]
  readonly provides: string | undefined
  readonly alsoRequires: Permission | undefined
  readonly hold: (context: HoldContext) => Problem | undefined
  readonly apply: (context: RuleContext) => void
}

export interface Mutation<Schema extends z.ZodType = z.ZodType> {
  readonly permission: Permission
  readonly stream: Stream
  readonly args: Schema
  readonly creates: boolean
  readonly textFields: readonly string[]
  readonly bind: (args: unknown) => Intent
  readonly absorb?: (later: unknown, earlier: unknown) => unknown
}

export function defineMutation<Schema extends z.ZodType<z.output<Schema>>>(
  spec: MutationSpec<Schema>,
): Mutation<Schema> {
  const { permission, stream, creates = false, textFields = [] } = spec
  function bind(input: unknown): Intent {
    const args = validate(spec.args, input)
    const subjectId = spec.subject(args)
    return {
      subjectId,
      needs: [...(creates ? [] : [subjectId]), ...(spec.alsoNeeds?.(args) ?? [])],
      provides: creates ? subjectId : spec.provides?.(args),
      alsoRequires: spec.alsoRequires?.(args),
      hold: (context) => spec.hold?.(context, args),
      apply: (context) => {
        spec.apply(context, args)
      },
    }
  }
  const absorb = (later: unknown, earlier: unknown) =>
    spec.absorb?.(validate(spec.args, later), validate(spec.args, earlier))
  return {
    permission,
    stream,
    args: spec.args,
    creates,
    textFields,
    bind,
    absorb: spec.absorb && absorb,
  }
}
