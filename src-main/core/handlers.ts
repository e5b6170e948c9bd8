import type { ArgsOf, Call, ResultsOf } from '#shared/bridge/call'
import type { Topic } from '#shared/bridge/contract'
import type { IncomingLink } from '#shared/desktop/bridge'
import type { Session } from './accounts/session'
import type { Touch } from './changes'
import type { Host } from './host'
import type { Lock } from './lock/lock'
import type { Profile } from './profile'

/** What a handler may use. */
export interface Context {
  readonly session: Session
  readonly profile: Profile
  readonly lock: Lock
  readonly links: { incoming: IncomingLink | null }
  readonly host: Host
  readonly touch: Touch
}

/** A query is synchronous, so that it cannot wait for the network or see half a change. */
export type QueryHandlers<Calls extends Record<string, Call>> = {
  readonly [Name in keyof Calls]: {
    /** Every query also depends on who is signed in. */
    readonly reads: readonly Topic[]
    readonly run: (context: Context, args: ArgsOf<Calls>[Name]) => ResultsOf<Calls>[Name]
  }
}

export type CommandHandlers<Calls extends Record<string, Call>> = {
  readonly [Name in keyof Calls]: (
    context: Context,
    args: ArgsOf<Calls>[Name],
  ) => ResultsOf<Calls>[Name] | Promise<ResultsOf<Calls>[Name]>
}
